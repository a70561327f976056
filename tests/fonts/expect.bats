#!/usr/bin/env bats
# --expect, on text that the fonts spell or replace.

load ../vfdsim/helpers

# expecting TYPED EXPECTED: both may hold printf's escapes.
expecting() {
    printf %b "$2" >expected
    printf %b "$1" | simulate m0420sd m68-8 --input - --expect expected
}

@test "what is always spelled alike is equal" {
    local text='カナ ❤\xEF\xB8\x8F ガぱ\nＡ１！\xE3\x80\x80ﬁ 𝐁\ns\xC2\xADo\xE2\x80\x8Bft カ\xE3\x82\x99'
    expecting "$text" "$text"
    shows 'ｶﾅ ♥ ｶﾞﾊﾟ' 'A1! fi B' 'soft ｶﾞ'
    expecting 'ｶﾞ A' 'が Ａ'
}

@test "a fallback or a lost mark is not equal" {
    for text in 'Việt' 'q\xCC\x81' '╭' 'CO₂' '👍🏽'; do
        run -1 expecting "$text" "$text"
    done
    run -1 expecting 'カナ' 'カザ'
    says 'row 1, column 2'
    run -1 expecting 'カ' 'ガ'
}
