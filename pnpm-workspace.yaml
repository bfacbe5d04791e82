packages:
  - packages/*
  - platforms/*
  - addons/*
  - examples

# Their prebuilt binaries come as ordinary packages, so no install needs a compiler.
allowBuilds:
  '@parcel/watcher': false
  '@swc/core': false
  unrs-resolver: false

# The test peers must read the same data as the generator.
overrides:
  minecraft-data: 3.119.0
  minecraft-protocol: 1.68.0
