// The reference SoC: VexRiscv_Min, RAM, a UART, a timer and the peripheral.
//
//   8000_0000 RAM, 64 KiB      F000_0000 system   F000_0100 UART
//   F000_0200 timer            F000_0300 peripheral
//
// With FLASH_BOOT it starts in a boot ROM at 8001_0000, and has an SPI master at F000_0400.
// PROGRAM_FILE is what it runs first, as hex words: all of that ROM, or else all of the RAM.
//
// The CPU ignores bus errors, so any other address is acknowledged, reported on halt_o and raised
// as the software interrupt. External interrupt 0 is the peripheral's, and 1 the UART's.
`default_nettype none

module soc #(
    parameter [0:0] FLASH_BOOT   = 1'b0,
    parameter       PROGRAM_FILE = "",
    parameter       MODULE_BITS  = 4   // the width of module_i: 6 reaches every module and ROM
) (
    input  wire        clk_i,
    input  wire        rst_i,

    // Straps, which the firmware reads
    input  wire [31:0] clock_hz_i,
    input  wire [31:0] console_baud_i,
    input  wire [15:0] module_baud_i,
    input  wire [MODULE_BITS-1:0] module_i,  // its row of `vfdsim list`, from 0; add 32 for ROM A02
    input  wire [3:0]  iface_i,    // m68-8, m68-4, i80-8, i80-4, serial, parallel, uart
    input  wire        write_only_i,
    input  wire        no_busy_i,

    // Console
    input  wire        uart_rx_i,
    output wire        uart_tx_o,
    output wire        listening_o,

    // How the firmware ended: see soc_system
    output wire [1:0]  halt_o,
    output wire [31:0] halt_value_o,
    output wire [31:0] trap_cause_o,
    output wire        led_o,

    // SPI flash
    output wire        flash_cs_n_o,
    output wire        flash_sck_o,
    output wire        flash_mosi_o,
    input  wire        flash_miso_i,

    // Module
    output wire [7:0]  vfd_d_o,
    output wire        vfd_d_oe_o,
    input  wire [7:0]  vfd_d_i,
    output wire        vfd_rs_o,
    output wire        vfd_rw_o,
    output wire        vfd_e_o,
    output wire        vfd_rst_n_o,
    output wire        vfd_test_n_o,
    input  wire        vfd_busy_i,
    output wire        shifter_dir_o,
    output wire        shifter_oe_n_o
);
    localparam [31:0] RAM = 32'h8000_0000, ROM = 32'h8001_0000, SYSTEM = 32'hf000_0000,
                      UART = 32'hf000_0100, TIMER = 32'hf000_0200, VFD = 32'hf000_0300,
                      FLASH = 32'hf000_0400;

    wire        fetch_cyc, fetch_stb, data_cyc, data_stb, data_write;
    wire [31:2] fetch_address, data_address;
    wire [3:0]  data_lanes;
    wire [31:0] write_data, ram_data, memory_data;
    wire [31:0] system_data, uart_data, timer_data, vfd_data, flash_data;
    wire        vfd_ack, vfd_irq, has_input, alarm, asleep;
    reg         fetch_ack, fetched_memory, data_ack, read_memory;
    reg  [31:0] register_data;
    wire [41:0] unused_fetch;
    wire [4:0]  unused_data;
    wire        unused_stall;

    VexRiscv cpu (
        .clk(clk_i), .reset(rst_i), .externalResetVector(FLASH_BOOT ? ROM : RAM),
        .timerInterrupt(alarm), .softwareInterrupt(&halt_o),
        .externalInterruptArray({30'd0, has_input, vfd_irq}),

        // A stray fetch gets 0, an illegal instruction.
        .iBusWishbone_CYC(fetch_cyc), .iBusWishbone_STB(fetch_stb), .iBusWishbone_ACK(fetch_ack),
        .iBusWishbone_ADR(fetch_address),
        .iBusWishbone_DAT_MISO(fetched_memory ? memory_data : 32'd0),
        .iBusWishbone_ERR(1'b0), .iBusWishbone_WE(unused_fetch[0]),
        .iBusWishbone_DAT_MOSI(unused_fetch[32:1]), .iBusWishbone_SEL(unused_fetch[36:33]),
        .iBusWishbone_CTI(unused_fetch[39:37]), .iBusWishbone_BTE(unused_fetch[41:40]),

        .dBusWishbone_CYC(data_cyc), .dBusWishbone_STB(data_stb),
        .dBusWishbone_ACK(data_ack), .dBusWishbone_WE(data_write),
        .dBusWishbone_ADR(data_address), .dBusWishbone_SEL(data_lanes),
        .dBusWishbone_DAT_MISO(read_memory ? memory_data : vfd_ack ? vfd_data : register_data),
        .dBusWishbone_DAT_MOSI(write_data), .dBusWishbone_ERR(1'b0),
        .dBusWishbone_CTI(unused_data[2:0]), .dBusWishbone_BTE(unused_data[4:3])
    );

    function is_memory(input [31:11] address);
        is_memory = address[31:16] == RAM[31:16] || (FLASH_BOOT && address == ROM[31:11]);
    endfunction

    wire in_memory = is_memory(data_address[31:11]);
    wire in_system = data_address[31:5] == SYSTEM[31:5];
    wire in_uart   = data_address[31:4] == UART[31:4];
    wire in_timer  = data_address[31:4] == TIMER[31:4];
    wire in_vfd    = data_address[31:7] == VFD[31:7];
    wire in_flash  = FLASH_BOOT && data_address[31:4] == FLASH[31:4];

    // Every access takes two cycles. Data has memory first: in a tight loop fetching never pauses.
    // Two address bits tell memory from registers here, because the whole decoder is too slow.
    wire access          = data_cyc && data_stb && !data_ack;
    wire data_has_memory = access && data_address[31:30] == RAM[31:30];
    wire fetch           = fetch_cyc && fetch_stb && !fetch_ack && !data_has_memory;
    wire fetch_in_memory = is_memory(fetch_address[31:11]);
    wire stray_data = access && !(in_memory || in_system || in_uart || in_timer || in_vfd || in_flash);
    wire write_ram  = access && data_write && data_address[31:16] == RAM[31:16] && !rst_i;

    always @(posedge clk_i) begin
        fetch_ack      <= !rst_i && fetch;
        fetched_memory <= fetch_in_memory;
        data_ack       <= !rst_i && access && !asleep;
        read_memory    <= in_memory;
        register_data  <= in_system ? system_data : in_uart ? uart_data : in_timer ? timer_data :
                          in_flash ? flash_data : 32'd0;
    end

    wire [16:2] memory_address = data_has_memory ? data_address[16:2] : fetch_address[16:2];

    soc_ram #(.FILE(FLASH_BOOT ? "" : PROGRAM_FILE)) ram (
        .clk_i(clk_i), .address_i(memory_address[15:2]),
        .write_lanes_i(write_ram ? data_lanes : 4'd0),
        .write_data_i(write_data), .read_data_o(ram_data)
    );

    generate
        if (FLASH_BOOT) begin : boot
            wire [31:0] rom_data;
            reg         read_rom;

            always @(posedge clk_i) read_rom <= memory_address[16];
            assign memory_data = read_rom ? rom_data : ram_data;

            soc_rom #(.FILE(PROGRAM_FILE)) rom (
                .clk_i(clk_i), .address_i(memory_address[10:2]), .read_data_o(rom_data)
            );

            soc_flash flash (
                .clk_i(clk_i), .rst_i(rst_i),
                .write_i(access && in_flash && data_write), .address_i(data_address[3:2]),
                .write_data_i(write_data), .read_data_o(flash_data),
                .cs_n_o(flash_cs_n_o), .sck_o(flash_sck_o), .mosi_o(flash_mosi_o),
                .miso_i(flash_miso_i)
            );
        end else begin : no_boot
            assign memory_data = ram_data;
            assign flash_data  = 32'd0;
            assign {flash_cs_n_o, flash_sck_o, flash_mosi_o} = 3'b100;
            wire unused = &{1'b0, flash_miso_i, memory_address[16]};
        end
    endgenerate

    localparam [4:0] M162SD17BA = 5'd3, FIRST_LATER = 5'd5, FUTABA_8MD06INKM = 5'd13;

    wire [4:0] number;
    wire       rom_a02;
    assign {rom_a02, number} = {{6 - MODULE_BITS{1'b0}}, module_i};

    // Firmware that knows only the first five modules reads a later one as 15, and refuses it.
    wire        later  = number >= FIRST_LATER;
    wire [31:0] fitted = {module_baud_i, later ? {number, rom_a02} : 6'd0, no_busy_i, write_only_i,
                          iface_i, later ? 4'd15 : number[3:0]};

    // Two modules' "serial" is LSB-first; the interfaces otherwise follow the protocols.
    wire       lsb_first = number == M162SD17BA || number == FUTABA_8MD06INKM;
    wire [2:0] protocol  = iface_i < 4'd4  ? {2'b00, iface_i[1]} :
                           iface_i == 4'd4 ? {2'b01, lsb_first} : iface_i[2:0] - 3'd1;

    soc_system system (
        .clk_i(clk_i), .rst_i(rst_i),
        .write_i(access && in_system && data_write), .address_i(data_address[4:2]),
        .write_data_i(write_data), .read_data_o(system_data),
        .clock_hz_i(clock_hz_i), .console_baud_i(console_baud_i), .fitted_i(fitted),
        .stray_i(stray_data || (fetch && !fetch_in_memory)),
        .stray_address_i({stray_data ? data_address : fetch_address, 2'b00}),
        .halt_o(halt_o), .halt_value_o(halt_value_o), .trap_cause_o(trap_cause_o), .led_o(led_o)
    );

    soc_uart uart (
        .clk_i(clk_i), .rst_i(rst_i),
        .read_i(access && in_uart && !data_write), .write_i(access && in_uart && data_write),
        .address_i(data_address[3:2]), .write_data_i(write_data), .read_data_o(uart_data),
        .listening_o(listening_o), .has_input_o(has_input), .rx_i(uart_rx_i), .tx_o(uart_tx_o)
    );

    soc_timer timer (
        .clk_i(clk_i), .rst_i(rst_i),
        .request_i(access && in_timer), .write_i(data_write), .address_i(data_address[3:2]),
        .write_data_i(write_data), .read_data_o(timer_data), .asleep_o(asleep),
        .events_i({vfd_irq, has_input}), .alarm_o(alarm)
    );

    vfd_wb vfd (
        .clk_i(clk_i), .rst_i(rst_i), .irq_o(vfd_irq),
        .wb_cyc_i(data_cyc), .wb_stb_i(data_stb && in_vfd), .wb_we_i(data_write),
        .wb_adr_i(data_address[6:2]), .wb_sel_i(data_lanes), .wb_dat_i(write_data),
        .wb_dat_o(vfd_data), .wb_ack_o(vfd_ack), .wb_stall_o(unused_stall),
        .rst_protocol_i(protocol),
        .vfd_d_o(vfd_d_o), .vfd_d_oe_o(vfd_d_oe_o), .vfd_d_i(vfd_d_i), .vfd_rs_o(vfd_rs_o),
        .vfd_rw_o(vfd_rw_o), .vfd_e_o(vfd_e_o), .vfd_rst_n_o(vfd_rst_n_o),
        .vfd_test_n_o(vfd_test_n_o), .vfd_busy_i(vfd_busy_i),
        .shifter_dir_o(shifter_dir_o), .shifter_oe_n_o(shifter_oe_n_o)
    );
endmodule

`default_nettype wire
