// A design under test: writes "Hello, Verilog" to an HD44780 on an 8-bit bus, at 10 MHz. It asks
// the busy flag before each byte, and so has no timer but that of the power-up wait.
`default_nettype none

module lcd_hello #(
    parameter E_HIGH_CYCLES = 3  // 300 ns; the datasheet asks for 230
) (
    input  wire       clk,
    input  wire       rst,
    output reg        lcd_rs,
    output reg        lcd_rw,
    output reg        lcd_e,
    inout  wire [7:0] lcd_db,
    output wire       done
);
    localparam POWER_UP_CYCLES = 150_000;
    localparam COMMANDS = 3, CHARACTERS = 14;
    // Function Set, Display On and Clear, then the text.
    localparam [8*(COMMANDS+CHARACTERS)-1:0] BYTES = {24'h38_0C_01, "Hello, Verilog"};
    // Of the eight cycles of a transfer.
    localparam [2:0] SELECT = 0, E_RISES = 1, E_FALLS = E_RISES + E_HIGH_CYCLES[2:0], LAST = 7;

    reg [17:0] delay;
    reg [4:0]  left;
    reg [2:0]  cycle;
    reg        ready;  // the last transfer was a read that found the module idle
    reg [7:0]  data;

    assign lcd_db = lcd_rw ? 8'bz : data;
    assign done   = left == 0;

    always @(posedge clk) begin
        if (rst) begin
            {lcd_rs, lcd_rw, lcd_e, data, cycle, ready} <= 0;
            delay <= POWER_UP_CYCLES;
            left  <= COMMANDS + CHARACTERS;
        end else if (delay != 0) begin
            delay <= delay - 1;
        end else if (!done) begin
            cycle <= cycle + 1;
            case (cycle)
                SELECT: begin
                    lcd_rw <= !ready;
                    lcd_rs <= ready && left <= CHARACTERS;
                    data   <= BYTES[8*left-1-:8];
                end
                E_RISES: lcd_e <= 1;
                E_FALLS: begin
                    lcd_e <= 0;
                    ready <= lcd_rw && !lcd_db[7];
                end
                LAST: if (!lcd_rw) left <= left - 1;
                default: ;
            endcase
        end
    end
endmodule

`default_nettype wire
