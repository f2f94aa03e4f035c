AG EF reset
