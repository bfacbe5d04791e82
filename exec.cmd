@rem The npm scripts start with "exec" so that signals get past sh. Windows lacks it and finds this file.
@%*
