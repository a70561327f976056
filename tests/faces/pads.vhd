-- As pads.v. GHDL needs `answer`, through which the display drives the bus.
library ieee;
use ieee.std_logic_1164.all;

entity pads is
    port (
        sel, reading, strobe, drives : in    std_logic;
        byte_out                     : in    std_logic_vector(7 downto 0);
        lcd_rs, lcd_rw, lcd_en       : out   std_logic;
        lcd_data                     : inout std_logic_vector(7 downto 0);
        byte_in                      : out   std_logic_vector(7 downto 0)
    );
end entity;

architecture rtl of pads is
    signal answer : std_logic_vector(7 downto 0) := (others => 'Z');
begin
    lcd_rs <= sel;
    lcd_rw <= reading;
    lcd_en <= strobe;
    lcd_data <= byte_out when drives = '1' else (others => 'H');
    lcd_data <= answer;
    byte_in <= lcd_data;
end architecture;
