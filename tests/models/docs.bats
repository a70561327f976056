#!/usr/bin/env bats
# docs/rules.md maps each command and rule to a test, and keeps up with them.

@test "every test that the tables name is run by its suite" {
    # shellcheck disable=SC2016 # Markdown's backquotes
    named=$(grep '^|' docs/rules.md | grep -oE '\b[a-z0-9]+: (`\w+`(, )?)+' | tr -d '`:,')
    [[ -n $named ]]
    while read -r suite tests; do
        for name in $tests; do
            grep -qF "cmocka_unit_test($name)" "tests/models/${suite}_test.c" ||
                { echo "$suite has no test $name" && false; }
        done
    done <<<"$named"
}
