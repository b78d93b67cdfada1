/*
 * Runs an Uno program under simavr: simavr character|graphic ELF TRACE
 *
 * It writes the module's signals to TRACE, and prints the deepest stack. For `character` it also
 * wires the pins to simavr's own HD44780 model, and prints the two rows that the model holds.
 */
#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

#include <avr_ioport.h>
#include <avr_spi.h>
#include <parts/hd44780.h>
#include <sim_avr.h>
#include <sim_elf.h>

enum { HZ = 16000000, RUN_MS = 3900, COLUMNS = 16, SECOND_ROW = 0x40 };

static avr_t *avr;
static FILE *trace;

static void record(avr_irq_t *signal, uint32_t value, void *name)
{
    (void)signal;
    uint64_t ns = avr->cycle * 1000 / (HZ / 1000000);
    fprintf(trace, "%" PRIu64 " %s %" PRIu32 "\n", ns, (char *)name, value);
}

/* The pin that the board labels `number`, recorded as `name`. */
static avr_irq_t *pin(int number, char *name)
{
    avr_irq_t *signal = avr_io_getirq(avr, AVR_IOCTL_IOPORT_GETIRQ(number < 8 ? 'D' : 'B'), number % 8);
    avr_irq_register_notify(signal, record, name);
    return signal;
}

static void wire_character(hd44780_t *lcd)
{
    hd44780_init(avr, lcd, COLUMNS, 2);
    avr_connect_irq(pin(8, "rs"), lcd->irq + IRQ_HD44780_RS);
    avr_connect_irq(pin(9, "e"), lcd->irq + IRQ_HD44780_E);
    avr_connect_irq(pin(4, "d4"), lcd->irq + IRQ_HD44780_D4);
    avr_connect_irq(pin(5, "d5"), lcd->irq + IRQ_HD44780_D5);
    avr_connect_irq(pin(6, "d6"), lcd->irq + IRQ_HD44780_D6);
    avr_connect_irq(pin(7, "d7"), lcd->irq + IRQ_HD44780_D7);
}

static void wire_graphic(void)
{
    pin(9, "rs");
    pin(10, "cs");
    avr_irq_register_notify(avr_io_getirq(avr, AVR_IOCTL_SPI_GETIRQ(0), SPI_IRQ_OUTPUT), record, "spi");
}

/* Whether the next instruction is an `out` to this register. */
static bool is_out_to(int address)
{
    int port = AVR_DATA_TO_IO(address), opcode = avr->flash[avr->pc] | avr->flash[avr->pc + 1] << 8;
    return (opcode & 0xFE0F) == (0xB800 | (port & 0x30) << 5 | (port & 0x0F));
}

/* Gives the deepest stack in bytes, or -1 if the program stopped. */
static int run(void)
{
    int lowest = avr->ramend;
    bool half_written = false; /* A function moves SP by writing its high byte, and then its low. */
    while (avr->cycle < (avr_cycle_count_t)HZ / 1000 * RUN_MS) {
        half_written = is_out_to(R_SPH) || (half_written && !is_out_to(R_SPL));
        if (avr_run(avr) != cpu_Running)
            return -1;
        int pointer = avr->data[R_SPL] | avr->data[R_SPH] << 8;
        if (!half_written && pointer < lowest)
            lowest = pointer;
    }
    return avr->ramend - lowest;
}

int main(int count, char **arguments)
{
    static elf_firmware_t firmware;
    static hd44780_t lcd;
    if (count != 4 || elf_read_firmware(arguments[2], &firmware) || !(trace = fopen(arguments[3], "w"))) {
        fputs("usage: simavr character|graphic ELF TRACE\n", stderr);
        return 2;
    }
    avr = avr_make_mcu_by_name("atmega328p");
    avr_init(avr);
    firmware.frequency = HZ;
    avr_load_firmware(avr, &firmware);

    bool character = strcmp(arguments[1], "character") == 0;
    if (character)
        wire_character(&lcd);
    else
        wire_graphic();

    int stack = run();
    if (stack < 0) {
        fprintf(stderr, "the program stopped at 0x%04x\n", (unsigned)avr->pc);
        return 1;
    }
    printf("stack %d\n", stack);
    if (character)
        printf("text |%.*s|%.*s|\n", COLUMNS, (char *)lcd.vram, COLUMNS, (char *)lcd.vram + SECOND_ROW);
    return fclose(trace) != 0;
}
