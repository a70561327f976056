// The console UART, with a 1024-byte receive FIFO.
//
//   0 DATA     write: send a byte. Read: take a byte, or -1 if there is none
//   1 STATUS   bit 0: sending; bit 1: a received byte was lost since the last read of STATUS
//   2 CONTROL  bits 19-0: cycles per bit, less 1; bit 31: receive
`default_nettype none

module soc_uart (
    input  wire        clk_i,
    input  wire        rst_i,

    input  wire        read_i,
    input  wire        write_i,
    input  wire [1:0]  address_i,
    input  wire [31:0] write_data_i,
    output wire [31:0] read_data_o,   // in the cycle of read_i

    output reg         listening_o,
    output reg         has_input_o,
    input  wire        rx_i,
    output wire        tx_o
);
    localparam [1:0] DATA = 2'd0, STATUS = 2'd1, CONTROL = 2'd2;

    reg  [19:0] bit_cycles;
    wire        sending, received;
    wire [7:0]  received_byte;

    soc_uart_tx transmitter (
        .clk_i(clk_i), .rst_i(rst_i), .bit_cycles_i(bit_cycles),
        .send_i(write_i && address_i == DATA), .data_i(write_data_i[7:0]), .busy_o(sending),
        .tx_o(tx_o)
    );

    soc_uart_rx receiver (
        .clk_i(clk_i), .rst_i(rst_i || !listening_o), .bit_cycles_i(bit_cycles), .rx_i(rx_i),
        .received_o(received), .data_o(received_byte)
    );

    (* no_rw_check *)
    reg [7:0] queue [0:1023];
    reg [10:0] write_at, read_at;
    reg [7:0] head;
    reg       overrun;
    wire      full = write_at == {!read_at[10], read_at[9:0]};

    // Bus accesses are two cycles apart, which gives head and has_input_o time to follow a read.
    always @(posedge clk_i) begin
        if (received && !full) queue[write_at[9:0]] <= received_byte;
        head <= queue[read_at[9:0]];
    end

    always @(posedge clk_i) begin
        if (received && !full) write_at <= write_at + 11'd1;
        if (read_i && address_i == DATA && has_input_o) read_at <= read_at + 11'd1;
        has_input_o <= write_at != read_at;
        overrun     <= (received && full) || (overrun && !(read_i && address_i == STATUS));
        if (write_i && address_i == CONTROL)
            {listening_o, bit_cycles} <= {write_data_i[31], write_data_i[19:0]};

        if (rst_i) begin
            write_at    <= 11'd0;
            read_at     <= 11'd0;
            has_input_o <= 1'b0;
            overrun     <= 1'b0;
            listening_o <= 1'b0;
            bit_cycles  <= 20'd0;
        end
    end

    assign read_data_o = address_i == DATA   ? (has_input_o ? {24'd0, head} : ~32'd0) :
                         address_i == STATUS ? {30'd0, overrun, sending} : 32'd0;

    wire unused = &{1'b0, write_data_i[30:20]};
endmodule

`default_nettype wire
