// The pin registers and input synchronisers. Every output comes straight from a flip-flop.
`default_nettype none

module vfd_pins #(
    parameter READS = 1
) (
    input  wire       clk_i,
    input  wire       rst_i,

    input  wire       rst_m68_i,   // the protocol that reset selects is M68
    input  wire       m68_i,
    input  wire       i80_i,
    input  wire       pt6314_i,
    input  wire       wr_sel_i,
    input  wire       four_bit_i,

    // The next beat
    input  wire [7:0] data_i,
    input  wire       rs_i,
    input  wire       pins_i,
    input  wire       reset_i,
    input  wire       test_i,

    // Sequencer
    input  wire       step_i,
    input  wire       release_i,
    input  wire       turn_i,
    input  wire       present_i,
    input  wire       strobe_i,
    input  wire       sample_i,
    input  wire       deselect_i,
    input  wire       aborted_i,
    output wire       inward_o,
    output wire       selected_o,
    (* async_reg = "true" *) output reg       busy_o,
    (* async_reg = "true" *) output reg [7:0] read_data_o,

    // Module
    output reg  [7:0] vfd_d_o,
    output reg        vfd_d_oe_o,
    input  wire [7:0] vfd_d_i,
    output reg        vfd_rs_o,
    output reg        vfd_rw_o,
    output reg        vfd_e_o,
    output reg        vfd_rst_n_o,
    output reg        vfd_test_n_o,
    input  wire       vfd_busy_i,
    output reg        shifter_dir_o,
    output reg        shifter_oe_n_o
);
    assign inward_o   = READS != 0 && !shifter_dir_o;
    assign selected_o = !m68_i && !i80_i && !vfd_rs_o;

    // The strobe is WR on the RW pin; in every other case it is on the E pin.
    wire strobe_is_wr = wr_sel_i || (i80_i && !inward_o);

    always @(posedge clk_i) begin
        if (present_i) begin
            vfd_d_o        <= data_i;
            vfd_d_oe_o     <= !inward_o;
            vfd_rs_o       <= rs_i;
            shifter_oe_n_o <= 1'b0;
        end
        if (present_i && pins_i) begin
            vfd_rst_n_o  <= !reset_i;
            vfd_test_n_o <= !test_i;
        end
        if (deselect_i) vfd_rs_o <= 1'b1;

        if (step_i) vfd_e_o <= m68_i ? strobe_i : !(strobe_i && !strobe_is_wr);
        if (m68_i ? present_i : step_i) vfd_rw_o <= m68_i ? inward_o : !(strobe_i && strobe_is_wr);

        if (release_i) begin
            vfd_d_oe_o     <= 1'b0;
            shifter_oe_n_o <= 1'b1;
        end
        if (turn_i) shifter_dir_o <= !shifter_dir_o;

        if (rst_i || aborted_i) begin
            vfd_d_o      <= 8'hff;  // a UART line rests high
            vfd_rst_n_o  <= 1'b1;
            vfd_test_n_o <= 1'b1;
        end
        if (rst_i) begin
            vfd_d_oe_o     <= 1'b0;
            vfd_rs_o       <= 1'b1;
            vfd_rw_o       <= 1'b1;
            vfd_e_o        <= !rst_m68_i;
            shifter_dir_o  <= 1'b1;
            shifter_oe_n_o <= 1'b1;
        end
    end

    // read_data_o is the data lines' second flip-flop. It takes what the first saw at the clock
    // edge that ended the strobe, when the module's data had been valid longest.
    (* async_reg = "true" *) reg [7:0] data_first;
    (* async_reg = "true" *) reg       busy_first;
    reg capture;

    always @(posedge clk_i) begin
        busy_first <= vfd_busy_i;
        busy_o     <= busy_first;

        data_first <= vfd_d_i;
        capture    <= sample_i;
        if (capture)
            read_data_o <= pt6314_i   ? {read_data_o[6:0], data_first[0]} :
                           four_bit_i ? {read_data_o[3:0], data_first[7:4]} : data_first;
        if (rst_i || READS == 0) read_data_o <= 8'd0;
    end
endmodule

`default_nettype wire
