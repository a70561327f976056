// 8N1 receiver. It samples each bit in the middle, and drops a byte that lacks its stop bit.
`default_nettype none

module soc_uart_rx (
    input  wire        clk_i,
    input  wire        rst_i,
    input  wire [19:0] bit_cycles_i,  // less 1
    input  wire        rx_i,
    output reg         received_o,
    output reg  [7:0]  data_o
);
    reg [19:0] cycles_left;
    reg [3:0]  bits_left;
    reg        line_before;
    (* async_reg = "true" *) reg first, line;

    always @(posedge clk_i) begin
        {line_before, line, first} <= {line, first, rx_i};
        received_o <= 1'b0;

        if (rst_i)
            bits_left <= 4'd0;
        else if (bits_left == 4'd0) begin
            if (line_before && !line) begin
                bits_left   <= 4'd10;
                cycles_left <= bit_cycles_i >> 1;
            end
        end else if (cycles_left == 20'd0) begin
            // A start bit that is over by its middle was noise.
            bits_left   <= bits_left == 4'd10 && line ? 4'd0 : bits_left - 4'd1;
            cycles_left <= bit_cycles_i;
            if (bits_left == 4'd1) received_o <= line;
            else                   data_o     <= {line, data_o[7:1]};
        end else
            cycles_left <= cycles_left - 20'd1;
    end
endmodule

`default_nettype wire
