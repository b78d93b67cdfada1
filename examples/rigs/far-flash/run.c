/* Runs the program on simavr's ATmega2560, and succeeds if it puts RIGHT in GPIOR0. */

#include <sim_avr.h>
#include <sim_elf.h>

enum { GPIOR0 = 0x3E, RIGHT = 1, MOST_CYCLES = 200000000 };

int main(int count, char **arguments)
{
    static elf_firmware_t firmware;
    if (count != 2 || elf_read_firmware(arguments[1], &firmware))
        return 2;
    avr_t *avr = avr_make_mcu_by_name("atmega2560");
    avr_init(avr);
    avr_load_firmware(avr, &firmware);
    while (!avr->data[GPIOR0] && avr->cycle < MOST_CYCLES && avr_run(avr) == cpu_Running) {}
    return avr->data[GPIOR0] != RIGHT;
}
