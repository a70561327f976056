-- A design under test: writes "Hello, VHDL" to an HD44780 on a 4-bit bus, at 1 MHz. It asks the
-- busy flag before each byte. The data bus is in two halves, to be joined by the FPGA's pads.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity lcd_hello is
    generic (POWER_UP_US : natural := 15_000);  -- the datasheet's
    port (
        clk       : in  std_logic;
        lcd_rs    : out std_logic := '0';
        lcd_rw    : out std_logic := '0';
        lcd_e     : out std_logic := '0';
        lcd_db_o  : out std_logic_vector(7 downto 4) := x"0";
        lcd_db_oe : out std_logic := '1';
        lcd_db_i  : in  std_logic_vector(7 downto 4);
        done      : out std_logic := '0'
    );
end entity;

architecture rtl of lcd_hello is
    -- Function Set, Display On and Clear.
    constant COMMANDS : string := character'val(16#28#) & character'val(16#0C#) & character'val(1);
    constant BYTES    : string := COMMANDS & "Hello, VHDL";

    -- SWITCH is the lone nibble that selects the 4-bit bus.
    type transfer_kind is (SWITCH, ASK_HIGH, ASK_LOW, SEND_HIGH, SEND_LOW);
    type transfer_step is (SET_UP, E_RISES, E_FALLS);

    signal delay : natural range 0 to POWER_UP_US := POWER_UP_US;
    signal index : positive range 1 to BYTES'length + 1 := 1;
    signal kind  : transfer_kind := SWITCH;
    signal step  : transfer_step := SET_UP;
    signal busy  : std_logic := '1';
begin
    process (clk)
        variable byte : std_logic_vector(7 downto 0);
    begin
        if rising_edge(clk) then
            if delay /= 0 then
                delay <= delay - 1;
            elsif index > BYTES'length then
                done <= '1';
            elsif step = SET_UP then
                byte := std_logic_vector(to_unsigned(character'pos(BYTES(index)), 8));
                lcd_rs <= '0';
                lcd_rw <= '0';
                lcd_db_oe <= '1';
                lcd_db_o <= byte(7 downto 4);
                if kind = ASK_HIGH or kind = ASK_LOW then
                    lcd_rw <= '1';
                    lcd_db_oe <= '0';
                elsif index > COMMANDS'length then
                    lcd_rs <= '1';
                end if;
                if kind = SEND_LOW then
                    lcd_db_o <= byte(3 downto 0);
                end if;
                step <= E_RISES;
            elsif step = E_RISES then
                lcd_e <= '1';
                step <= E_FALLS;
            else
                lcd_e <= '0';
                step <= SET_UP;
                case kind is
                    when SWITCH    => kind <= ASK_HIGH;
                    when ASK_HIGH  => kind <= ASK_LOW; busy <= lcd_db_i(7);
                    when ASK_LOW   => if busy = '0' then kind <= SEND_HIGH; else kind <= ASK_HIGH; end if;
                    when SEND_HIGH => kind <= SEND_LOW;
                    when SEND_LOW  => kind <= ASK_HIGH; index <= index + 1;
                end case;
            end if;
        end if;
    end process;
end architecture;
