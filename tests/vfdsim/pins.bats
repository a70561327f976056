#!/usr/bin/env bats
# vfdsim replay: finding the pins and the interface.
# shellcheck disable=SC2154,SC2016 # helpers.bash sets vfdsim and root; VCD keywords start with $

load helpers

# design WORD...: a capture of "Hi" with other declarations. "NAME{" opens a scope and "}" closes it.
# CODE=NAME declares a signal: r, e and 4 to 7 are capture.awk's wires, R and E copies of the first
# two, n and N two vectors of the four data lines, and q a wire that stays low.
design() {
    echo '$timescale 1 ns $end'
    for word in "$@" r=_ e=_ R=_ E=_ 4=_ 5=_ 6=_ 7=_ n=_ N=_ q=_; do
        case $word in
        *\{) echo "\$scope module ${word%\{} \$end" ;;
        \}) echo '$upscope $end' ;;
        [nN]=*) echo "\$var wire 4 ${word%%=*} ${word#*=} \$end" ;;
        *) echo "\$var wire 1 ${word%%=*} ${word#*=} \$end" ;;
        esac
    done
    echo '$enddefinitions $end 0q'
    capture Hi | awk '/^#/ {
        for (i = 2; i <= NF; i++) level[substr($i, 2)] = substr($i, 1, 1)
        bits = level[7] level[6] level[5] level[4]
        print $0, level["r"] "R", level["e"] "E", "b" bits, "n", "b" bits, "N" }'
}

# finds E-SIGNAL WORD...: with --module alone, replay shows "Hi", and takes that signal for e.
finds() {
    design "${@:2}" >in.vcd
    "$vfdsim" replay in.vcd --module m0420sd --json out.json
    shows Hi
    reports '.iface == "m68-4" and .warnings == []'
    [[ $(jq -r .pins.e out.json) == "$1" ]]
}

@test "a display seen in bench and design is taken from the outermost scope" {
    finds tb.lcd_e 'tb{' 'dut{' R=lcd_rs E=lcd_e N=lcd_db '}' r=lcd_rs e=lcd_e n=lcd_db '}'
    finds tb.en 'tb{' r=rs e=en n=data 'dut{' R=o_lcd_rs E=o_lcd_e N=o_lcd_db '}' '}'
    finds tb.dut.e 'tb{' q=e 'dut{' r=rs e=e n=db 'phy{' R=rs E=e N=db '}' '}' '}'
    finds top/lcd_e R=top/u_lcd/lcd_rs E=top/u_lcd/lcd_e N=top/u_lcd/lcd_d r=top/lcd_rs e=top/lcd_e n=top/lcd_d
    # A design and a model of its display, side by side on the same nets.
    finds tb.dut.e 'tb{' 'dut{' r=rs e=e n=db '}' 'model{' r=rs e=e N=db '}' '}'
}

@test "one line says what was chosen" {
    design 'tb{' r=lcd_rs $'e=lcd_e\x7f' 'n=lcd_db[7:4]' '}' >in.vcd
    run -0 "$vfdsim" replay in.vcd --module m162sd53aa
    says $'\npins: m68-4 in tb: rs=lcd_rs rw=none e=lcd_e\\x7F db4..db7=lcd_db[4]..lcd_db[7]\n'
}

@test "names are split into words, and direction marks and fillers set aside" {
    for names in 'o_lcd_rs o_lcd_e io_lcd_data' 'rs_o en_o dat_o' 'lcdRsOut lcdEnOut lcdDataBus' \
        'oLCD_RS oLCD_EN LCD_DATA_BUS' 'RS_LCD E_LCD DB_LCD' 'lcdrs lcden lcd_bus' \
        'io_lcd.rs io_lcd.enable io_lcd.dat' '\u.char_lcd_rs \u.char_lcd_e \u.char_lcd_dq' \
        'lcd1602_rs lcd1602_en lcd1602_dout' 'D/C E_PIN DATA_LINES' 'LCD_RS LCD_E SF_D[11:8]'; do
        read -r rs e db <<<"$names"
        finds "$e" "r=$rs" "e=$e" "n=$db"
    done
}

@test "a design's other signals are not taken for pins" {
    finds o_lcd_e q=clk q=rst_n q=i_lcd_en q=lcd_wr_en q=next_lcd_e q=next_lcd_rs N=next_lcd_d \
        q=cs q=data r=o_lcd_rs e=o_lcd_e n=o_lcd_d
    reports '.pins.rst_n == "none" and .pins.rw == "none"'
    finds tb.dut.e_o 'tb{' q=cs R=clk E=data 'dut{' q=clk q=rst_n r=rs_o e=e_o n=db_o '}' '}'
    finds e_o r=rs_o e=e_o n=db_o q=R/W_o
    reports '.pins.rw == "R/W_o"'
}

@test "a bus written bit by bit equals the vector" {
    for form in 'LCD_D [%d]' 'lcd_d[%d]' 'lcd_db(%d)' 'db<%d>' 'lcd_data_%d' 'o_d%d_pin' 'lcd_%d'; do
        for first in 0 4 8; do
            bits=()
            for line in 7 5 6 4; do
                # shellcheck disable=SC2059 # the form is the format
                bits+=("$line=$(printf "$form" $((first + line - 4)))")
            done
            finds e r=rs e=e "${bits[@]}"
        done
    done
    design r=rs e=e '4=port [0]' '5=port [1]' '6=port [2]' '7=port [3]' >in.vcd
    replay in.vcd --pin db=port
    shows Hi
}

@test "two displays are an error that names both, until one is chosen" {
    design 'tb{' 'a{' R=lcd_rs E=lcd_e N=lcd_d '}' 'x{' 'b{' r=rs e=e n=db '}' '}' '}' >in.vcd
    refuses 'two displays' replay in.vcd --module m0420sd
    says 'tb.a.lcd_rs or tb.x.b.rs'
    replay in.vcd --scope x
    reports '.pins.e == "tb.x.b.e"'

    design R=lcd1_rs E=lcd1_e N=lcd1_d r=lcd2_rs e=lcd2_e n=lcd2_d >in.vcd
    refuses 'lcd1_rs or lcd2_rs' replay in.vcd --module m0420sd
    replay in.vcd --scope lcd2
    reports '.pins.e == "lcd2_e"'
    replay in.vcd --pin rs=lcd1_rs
    reports '.pins.e == "lcd1_e" and .pins.db4 == "lcd1_d[0]"'

    design r=lcd_rs E=lcd_e1 e=lcd_e2 n=lcd_d >in.vcd
    refuses 'lcd_e1 or lcd_e2' replay in.vcd --module m0420sd
}

@test "two equally good names in one scope are never guessed" {
    design r=rs e=enable q=ena n=db >in.vcd
    refuses 'pin e is ambiguous: it could be ena or enable' replay in.vcd --module m0420sd
}

@test "plain names keep their meaning" {
    design 'a{' r=rs '}' 'b{' e=e q=lcd_e '}' 'c{' n=db '}' >in.vcd
    replay in.vcd
    reports '.pins.e == "b.e"'
    finds b.e 'a{' r=rs '}' 'b{' e=e '}' 'c{' n=db '}'
    design r=lcd_rs e=lcd_e n=lcd_d | sed '1a $var wire 8 w data $end' >in.vcd
    "$vfdsim" replay in.vcd --module m0420sd --json out.json
    shows Hi
}

@test "--pin means the outer of two signals, and an optional pin is not dropped" {
    design 'tb{' 'dut{' E=strobe_pulse '}' r=rs e=strobe_pulse n=db '}' >in.vcd
    replay in.vcd --pin e=strobe_pulse
    reports '.pins.e == "tb.strobe_pulse"'
    design r=a e=b n=c 'x{' q=rw '}' 'y{' R=rw '}' >in.vcd
    refuses 'pin rw is ambiguous' replay in.vcd --module m0420sd --pin rs=a --pin e=b --pin db=c
}

finds_its_interface() {
    printf '\fHi' | simulate "$1" "$2" --input - --baud 115200 --settle 5ms --vcd out.vcd
    "$vfdsim" replay out.vcd --module "$1" --json replay.json
    diff <(jq -c '[.iface, .text, .passed]' out.json) <(jq -c '[.iface, .text, .passed]' replay.json)
}

@test "the interface of each pair is found from its pins" {
    for_each short_pairs finds_its_interface
}

@test "--pin alone chooses the interface too" {
    design r=D0 e=D1 4=D2 5=D3 6=D4 7=D5 q=D6 q=D7 >in.vcd
    "$vfdsim" replay in.vcd --module m0420sd --json out.json --pin={rs=D0,e=D1,db4=D2,db5=D3,db6=D4,db7=D5}
    shows Hi
}

@test "an analyser's spare channel is no data line, and seven lines are no bus" {
    finds E r=RS e=E q=D3 4=D4 5=D5 6=D6 7=D7
    design r=RS e=E q=D0 q=D1 q=D3 4=D4 5=D5 6=D6 7=D7 >in.vcd
    refuses 'no signal for db2 of m68-8' replay in.vcd --module m0420sd
}

# as_ports PIN:PORT...: out.vcd with the peripheral's port names.
as_ports() {
    local script=() rename
    for rename in "$@"; do
        script+=(-e "s/ ${rename%:*} .end/ ${rename#*:} \$end/")
    done
    sed "${script[@]}" -e '/^.upscope/i $var wire 1 T vfd_test_n_o $end $var wire 1 W vfd_rw_o $end' out.vcd
}

@test "the peripheral's ports serve a serial module" {
    printf '\fHi' | simulate m162sd17ba serial --input - --baud 115200 --settle 5ms --vcd out.vcd
    as_ports cs_n:vfd_rs_o cp:vfd_e_o 'da:vfd_d_o[0]' reset_n:vfd_rst_n_o >in.vcd
    "$vfdsim" replay in.vcd --module m162sd17ba --json out.json
    shows Hi
    reports '.pins == {cs_n: "vfd.vfd_rs_o", cp: "vfd.vfd_e_o", da: "vfd.vfd_d_o[0]", reset_n: "vfd.vfd_rst_n_o"}'
}

@test "a bus in two halves is joined by its enable, or else by rw" {
    for enable in '1 0 lcd_d_oe' '0 1 lcd_d_t' '0 1 lcd_oe_n' '0 1 unrelated'; do
        read -r drives lets_go name <<<"$enable"
        cat >in.vcd <<END
\$timescale 1us \$end
\$var wire 1 r lcd_rs_o \$end \$var wire 1 w lcd_rw_o \$end \$var wire 1 e lcd_e_o \$end
\$var wire 8 o lcd_d_o \$end \$var wire 8 i lcd_d_i \$end \$var wire 1 t $name \$end
\$enddefinitions \$end
#0 0r 0w 0e ${drives}t b10000101 o b11111111 i #1 1e #2 0e
#3 1w ${lets_go}t #4 1e b101 i #5 0e #6
END
        run -0 "$vfdsim" replay in.vcd --module m0420sd --trace --json out.json
        says 'set DDRAM address 05h'
        [[ ${lines[1]} == *read*05h* ]]
        reports '.warning_counts["read-differs"] == null'
    done
}

@test "names that VHDL has folded to lower case are still split" {
    for names in 'rsout enout dataout' 'rso eo dbio' 'rslcd elcd datalcd' 'lcdrsout lcdeout lcddbout' \
        'lcd_rs_ls lcd_e_ls lcd_db_ls'; do
        read -r rs e db <<<"$names"
        finds "$e" q=rst q=rsin q=ei "r=$rs" "e=$e" "n=$db"
    done
}

@test "a controller's own rs, rw and data are not taken for its pins" {
    finds en q=rs q=rw N=datain r=rsout q=rwout e=en n=dataout
    reports '.pins | [.rs, .rw, .db4] == ["rsout", "rwout", "dataout[0]"]'
    finds e_o q=rs N=data r=rs_o e=e_o n=data_o
    reports '.pins.db4 == "data_o[0]"'
    finds eo q=rs N=dbo r=rso e=eo n=db_io
    reports '.pins.db4 == "db_io[0]"'
    finds lcd_e q=lcd_rs_o q=lcd_e_o r=lcd_rs e=lcd_e n=lcd_d
}

@test "a controller's own data_in is no half of its bus" {
    for order in rs rs_in; do
        design q=$order N=data_in r=rs_out q=rw_out e=e_out n=data_out >in.vcd
        run -0 "$vfdsim" replay in.vcd --module m0420sd
        says $'=data_out[0]..data_out[3] rst_n=none\n'
    done
}

@test "a bus that is not found can be named whole" {
    design r=rs e=e n=glass >in.vcd
    refuses 'a whole bus with --pin db=VECTOR' replay in.vcd --module m0420sd
    "$vfdsim" replay in.vcd --module m0420sd --pin db=glass --json out.json
    shows Hi
}

@test "a bench's pin_rs is the pin, and its rs the stimulus" {
    finds pin_e q=rs r=pin_rs e=pin_e n=pins_data
    finds e_pad q=rs q=e r=rs_pad e=e_pad n=data_pad
}

@test "the registers that feed a display's pins are no second display" {
    finds LCD_E R=init_rs q=init_e N=init_d r=LCD_RS e=LCD_E n=LCD_D
}

@test "beside lcd_rs, the pins are the names with lcd in them" {
    finds o_lcd_en q=rs q=e N=db r=o_lcd_rs e=o_lcd_en n=o_lcd_data
    reports '.pins.db4 == "o_lcd_data[0]"'
    finds e q=lcd_enable r=rs e=e n=lcd_data
}

@test "rs may be spelled out as command/data" {
    finds LCD_EN_O r=LCD_COMMAND_DATA_O e=LCD_EN_O n=LCD_DATA_IO
}

@test "a plain name that wins over a likelier one says so" {
    design 'tb{' q=rs N=db r=lcd_rs e=lcd_e n=lcd_db '}' >in.vcd
    run -0 replay in.vcd
    says $' rs=rs rw=none e=lcd_e db4..db7=db[0]..db[3]; --pin can choose the likelier lcd_rs, lcd_db\n'
    run -0 replay in.vcd --pin rs=lcd_rs --pin db=lcd_db
    says $'..lcd_db[3]\n'
    shows Hi
}

# labelled FORM [WORD]...: channels 0 to 5 are rs, e and D4 to D7. In FORM, @ is the pin and % the channel.
labelled() {
    local codes=(r e 4 5 6 7) pins=(RS E D4 D5 D6 D7) words=() channel label
    for channel in {0..5}; do
        label=${1//@/${pins[channel]}}
        words+=("${codes[channel]}=${label//%/$channel}")
    done
    design "${words[@]}" "${@:2}" >in.vcd
}

@test "either part of an analyser's labels may be the pin, and its spare channels are not" {
    for form in '@ (pin %)' '@ (D%)' '@ - P2.%' '@(%)' 'D% - @' 'D% (@)' 'CH%:@' 'PB%/A1 = LCD_@'; do
        labelled "$form" q=D6 q=D7
        "$vfdsim" replay in.vcd --module m0420sd --json out.json
        shows Hi
    done
}

@test "labels do not hide a second display" {
    labelled '@ (top)' 'E=E (bottom)'
    refuses 'pin e is ambiguous: it could be E (top) or E (bottom)' replay in.vcd --module m0420sd
    labelled 'LCD2 - @' 'R=LCD1 - RS' 'E=LCD1 - E' 'N=LCD1 - DB'
    refuses 'two displays' replay in.vcd --module m0420sd
    replay in.vcd --pin 'rs=LCD2 - RS'
    reports '.pins.e == "LCD2 - E"'
}

@test "an output's pad is preferred to its register and to its source" {
    for other in data_out_reg data_out data; do
        finds e_pin r=rs_pin e=e_pin "N=$other" n=data_out_pin
        reports '.pins.db4 == "data_out_pin[0]"'
    done
}

@test "the hint for two buses names the whole bus, and that for two wires the pin" {
    design r=rs e=e n=dat N=dq >in.vcd
    refuses 'dat[0] or dq[0]; choose with --pin db=VECTOR' replay in.vcd --module m0420sd
    replay in.vcd --pin db=dq
    shows Hi
    design r=rs e=e 4=dat4 5=dat5 6=dat6 7=dat7 q=dq4 >in.vcd
    refuses 'dat4 or dq4; choose with --pin db4=SIGNAL' replay in.vcd --module m0420sd
}
