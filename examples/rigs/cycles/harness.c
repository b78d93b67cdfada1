/*
 * Times 100 frames of an ATmega328P program at 16 MHz: harness ELF WIRES PICTURE INDEX PROFILE
 *
 * The program finds INDEX in GPIOR1, and writes 1, 2 and 3 to GPIOR0 when a frame begins, is drawn
 * and ends; and 4 and 5 around each call whose longest is wanted. Figures are means without the
 * first frame. WIRES is gpio, i2c, spi or none. After each frame a character module must show
 * PICTURE; a graphic module's dots are hashed, and printed if SHOW is set. PROFILE receives the
 * cycles spent at each address.
 *
 * simavr 1.6 ignores the bit rate of SPI and TWI, so both are replaced here, unless NATIVE is set.
 */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <avr_spi.h>
#include <avr_twi.h>
#include <sim_avr.h>
#include <sim_elf.h>

enum { HZ = 16000000, FRAMES = 100, RAM_END = 0x40FF, FLASH = 0x8000, PATIENCE_S = 60 };
enum { PORTB = 0x25, PORTD = 0x2B, GPIOR0 = 0x3E, GPIOR1 = 0x4A, SPCR = 0x4C, SPSR, SPDR };
enum { TWBR = 0xB8, TWSR, TWAR, TWDR, TWCR };
enum { BEGIN = 1, DRAWN, END, CALL, RETURN };

static avr_t *avr;
static const char *wires, *picture;
static int frame, wrong_frames;
static bool timing;
static uint64_t began, drawn, total, drawing, spinning, on_wire, writes, pulses, bus_bytes;
static uint64_t called, longest_call;
static uint64_t profile[FLASH / 2], shortest_gap = UINT64_MAX;
static uint32_t hash = 2166136261;

static bool is(const char *text, const char *other) { return strcmp(text, other) == 0; }

/* An HD44780 on four data lines. */
static struct {
    uint8_t ddram[128], cgram[64], address, high;
    bool enable, four_bit, half, in_cgram;
    uint64_t last_write;
} lcd;

static void lcd_byte(bool data, uint8_t byte)
{
    writes += timing;
    lcd.last_write = avr->cycle;
    if (data && lcd.in_cgram) {
        lcd.cgram[lcd.address++ & 63] = byte;
    } else if (data) {
        lcd.ddram[lcd.address & 127] = byte;
        lcd.address = lcd.address == 0x27 ? 0x40 : lcd.address == 0x67 ? 0 : lcd.address + 1;
    } else if (byte >= 0x40) {
        lcd.in_cgram = byte < 0x80;
        lcd.address = byte & (lcd.in_cgram ? 63 : 127);
    } else if (byte >= 0x20) {
        lcd.four_bit = !(byte & 0x10);
    } else if (byte >= 1 && byte <= 3) {
        lcd.address = lcd.in_cgram = 0;
        if (byte == 1)
            memset(lcd.ddram, ' ', sizeof lcd.ddram);
    }
}

static void lcd_pins(bool rs, bool enable, uint8_t nibble)
{
    if (enable && !lcd.enable && !lcd.half && timing && avr->cycle - lcd.last_write < shortest_gap)
        shortest_gap = avr->cycle - lcd.last_write;
    if (lcd.enable && !enable) {
        pulses += timing;
        if (!lcd.four_bit)
            lcd_byte(rs, nibble << 4);
        else if ((lcd.half = !lcd.half))
            lcd.high = nibble << 4;
        else
            lcd_byte(rs, lcd.high | nibble);
    }
    lcd.enable = enable;
}

/* A cell as text: a part of a bar is its count of lit columns, 1 to 5. */
static char lcd_cell(int row, int column)
{
    uint8_t code = lcd.ddram[(row & 1) * 0x40 + row / 2 * 20 + column];
    return code == 0xFF ? '5' : code < 16 ? '0' + __builtin_popcount(lcd.cgram[code % 8 * 8 + 3] & 31) : code;
}

/* The menu after frame n. */
static void draw_menu(char want[4][48], int n)
{
    static const char *labels[] = {"Target", "Night", "Speed", "Delay", "Mode", "Eco", "Beep", "Light", "Service", "Exit"};
    const char *values[] = {0, "18.0 C", "70%", "120 s", "Auto", "Off", "Off", "Off", ">", ""};
    int step = n % 13, target = 600 + 5 * (n / 13 + (step > 0));
    int selected = step < 3 ? 0 : (step - 2) % 10, top = selected < 4 ? 0 : selected - 3;
    char value[16];
    sprintf(value, step < 2 ? "[%d.%d C]" : "%d.%d C", target / 10, target % 10);
    values[0] = value;
    for (int row = 0; row < 4; row++) {
        int item = top + row;
        sprintf(want[row], "%c%-8s%*s%s", item == selected ? '>' : ' ', labels[item], item == 0 && step < 2 ? 11 : 9,
                values[item], row == 0 && item > 0 ? " ^" : row == 3 && item < 9 ? " v" : "");
    }
}

static bool lcd_is_right(int n)
{
    static const char *words[] = {"boot ok", "adc ready", "link up", "temp high", "fan on"};
    char want[4][48] = {0};
    int rows = is(picture, "fill") ? 2 : 4, columns = rows == 2 ? 16 : 20;
    for (int row = 0; row < rows; row++) {
        int line = (n < 3 ? 0 : n - 3) + row;
        if (is(picture, "log") && line <= n)
            sprintf(want[row], "%04d %s", line * 37, words[line % 5]);
        if (is(picture, "fill"))
            memset(want[row], '9' - n % 10, columns);
        for (int column = 0; column < columns && is(picture, "full"); column++)
            want[row][column] = 'A' + (n + row + column) % 26;
    }
    if (is(picture, "status")) {
        sprintf(want[0], "Temp  %d.%d C", 20 + n / 10, n % 10);
        sprintf(want[1], "Fan   %d rpm", 1200 + n / 4 * 10);
        sprintf(want[2], "Up    00:%02d:%02d", n / 60, n % 60);
        strcpy(want[3], "State RUN");
    } else if (is(picture, "menu")) {
        draw_menu(want, n);
    } else if (is(picture, "bar")) {
        sprintf(want[0], "Load %3d%%", n + 1);
        memset(want[1], '5', n / 5);
        want[1][n / 5] = '1' + n % 5;
    }
    bool right = true;
    for (int row = 0; row < rows; row++)
        for (int column = 0; column < columns; column++)
            right &= lcd_cell(row, column) == (want[row][column] ? want[row][column] : ' ');
    return right;
}

/* A KS0724 or ST7565. Its mirroring is not modelled. */
static struct {
    uint8_t ram[16][256], page, column, start;
    bool argument;
} panel;

static void panel_byte(uint8_t byte)
{
    bus_bytes += timing;
    if (avr->data[PORTB] & 4)
        return;
    if (avr->data[PORTB] & 2)
        panel.ram[panel.page][panel.column++] = byte;
    else if (panel.argument)
        panel.argument = false;
    else if (byte < 0x10)
        panel.column = (panel.column & 0xF0) | byte;
    else if (byte < 0x20)
        panel.column = (panel.column & 15) | byte << 4;
    else if (byte >> 6 == 1)
        panel.start = byte & 63;
    else if (byte >> 4 == 0xB)
        panel.page = byte & 15;
    else
        panel.argument = byte == 0x81 || byte == 0xF8 || byte == 0xAD || byte == 0xAC;
}

static bool panel_dot(int x, int y)
{
    int line = (y + panel.start) % 64;
    return panel.ram[line / 8][x] >> line % 8 & 1;
}

static avr_cycle_count_t spi_done(avr_t *unused, avr_cycle_count_t when, void *byte)
{
    (void)unused, (void)when;
    panel_byte((uintptr_t)byte);
    avr->data[SPSR] |= 0x80;
    return 0;
}

static void spi_written(avr_t *unused, avr_io_addr_t address, uint8_t byte, void *none)
{
    (void)unused, (void)address, (void)none;
    static const int dividers[] = {4, 16, 64, 128};
    int cycles = 8 * (dividers[avr->data[SPCR] & 3] >> (avr->data[SPSR] & 1));
    on_wire += timing * cycles;
    avr->data[SPSR] &= ~0x80;
    avr_cycle_timer_register(avr, cycles + 1, spi_done, (void *)(uintptr_t)byte);
}

/* The TWI master, with a PCF8574 at 0x27. A start and a stop take one clock each, a byte nine. */
enum { TWINT = 0x80, TWEA = 0x40, TWSTA = 0x20, TWSTO = 0x10, TWEN = 0x04, STOPPED = 0xF8 };
static avr_twi_t *twi;
static uint8_t twi_status = STOPPED, expander = 0xFF;

static void expander_written(uint8_t port)
{
    expander = port;
    if (!(port & 2))
        lcd_pins(port & 1, port & 4, port >> 4);
}

static avr_cycle_count_t twi_done(avr_t *unused, avr_cycle_count_t when, void *none)
{
    (void)unused, (void)when, (void)none;
    avr->data[TWSR] = (avr->data[TWSR] & 3) | twi_status;
    if (twi_status == 0x28)
        expander_written(avr->data[TWDR]);
    if (twi_status == 0x50 || twi_status == 0x58)
        avr->data[TWDR] = expander;
    if (twi_status == STOPPED)
        avr->data[TWCR] &= ~TWSTO;
    else
        avr_raise_interrupt(avr, &twi->twi);
    return 0;
}

static void twi_written(avr_t *unused, avr_io_addr_t address, uint8_t control, void *none)
{
    (void)unused, (void)address, (void)none;
    avr->data[TWCR] = control & TWINT ? control & ~TWINT : control | (avr->data[TWCR] & TWINT);
    if (!(control & TWINT) || !(control & TWEN))
        return;
    avr_clear_interrupt(avr, &twi->twi);
    uint8_t byte = avr->data[TWDR];
    int clocks = control & (TWSTA | TWSTO) ? 1 : 9;
    if (control & TWSTO)
        twi_status = STOPPED;
    else if (control & TWSTA)
        twi_status = twi_status == STOPPED ? 0x08 : 0x10;
    else if (twi_status == STOPPED)
        return;
    else if (twi_status <= 0x10)
        twi_status = (byte & 1 ? 0x40 : 0x18) + (byte >> 1 == 0x27 ? 0 : 8);
    else if (twi_status >= 0x40)
        twi_status = control & TWEA ? 0x50 : 0x58;
    else
        twi_status = 0x28;
    int cycles = clocks * (16 + (2 * avr->data[TWBR] << 2 * (avr->data[TWSR] & 3)));
    on_wire += timing * cycles;
    bus_bytes += timing && clocks == 9;
    avr_cycle_timer_register(avr, cycles, twi_done, NULL);
}

static void native_spi(avr_irq_t *irq, uint32_t byte, void *none)
{
    (void)irq, (void)none;
    panel_byte(byte);
}

static void native_twi(avr_irq_t *irq, uint32_t value, void *none)
{
    (void)irq, (void)none;
    avr_twi_msg_irq_t message = {.u.v = value};
    if (message.u.twi.msg & TWI_COND_WRITE)
        expander_written(message.u.twi.data);
    if (!(message.u.twi.msg & TWI_COND_STOP))
        avr_raise_irq(twi->io.irq + TWI_IRQ_INPUT, avr_twi_irq_msg(TWI_COND_ACK, message.u.twi.addr, 1));
}

static void marked(avr_t *unused, avr_io_addr_t address, uint8_t mark, void *none)
{
    (void)unused, (void)address, (void)none;
    if (mark == BEGIN) {
        began = drawn = avr->cycle;
        timing = frame > 0;
    } else if (mark == DRAWN) {
        drawn = avr->cycle;
    } else if (mark == CALL) {
        called = avr->cycle;
    } else if (mark == RETURN) {
        if (timing && avr->cycle - called > longest_call)
            longest_call = avr->cycle - called;
    } else if (mark == END) {
        total += timing * (avr->cycle - began);
        drawing += timing * (drawn - began);
        timing = false;
        if (is(wires, "spi"))
            for (int dot = 0; dot < 6400; dot++)
                hash = (hash ^ panel_dot(dot % 100, dot / 100)) * 16777619;
        else if (!is(wires, "none"))
            wrong_frames += !lcd_is_right(frame);
        frame++;
    }
}

static void take_over(int address, avr_io_write_t written)
{
    avr->io[AVR_DATA_TO_IO(address)].w.c = written;
    avr->io[AVR_DATA_TO_IO(address)].r.c = NULL;
}

static int opcode(int at) { return at < 0 ? 0 : avr->flash[at] | avr->flash[at + 1] << 8; }

/* Whether a counting loop, `sbiw` and `brne` back to it, starts here. */
static bool is_spin(int at) { return (opcode(at) & 0xFFCF) == 0x9701 && opcode(at + 2) == 0xF7F1; }

static bool is_out_to(int address)
{
    int port = AVR_DATA_TO_IO(address);
    return (opcode(avr->pc) & 0xFE0F) == (0xB800 | (port & 0x30) << 5 | (port & 0x0F));
}

/* Gives the deepest stack in bytes, or -1 if the program stopped or hung. */
static int run(void)
{
    int top = 0, lowest = RAM_END;
    bool on_gpio = is(wires, "gpio"), half_written = false; /* SP is moved a byte at a time. */
    while (frame < FRAMES) {
        int at = avr->pc;
        uint64_t before = avr->cycle;
        half_written = is_out_to(R_SPH) || (half_written && !is_out_to(R_SPL));
        if (avr_run(avr) != cpu_Running || avr->cycle > (uint64_t)HZ * PATIENCE_S)
            return -1;
        if (timing) {
            profile[at / 2] += avr->cycle - before;
            spinning += is_spin(at) || is_spin(at - 2) ? avr->cycle - before : 0;
        }
        if (on_gpio)
            lcd_pins(avr->data[PORTB] & 1, avr->data[PORTB] & 2, avr->data[PORTD] >> 4);
        int pointer = avr->data[R_SPL] | avr->data[R_SPH] << 8;
        if (!half_written && pointer < lowest)
            lowest = pointer;
        if (!half_written && !top && pointer < RAM_END)
            top = pointer <= 0x8FF ? 0x8FF : RAM_END;
    }
    return top - lowest;
}

int main(int count, char **arguments)
{
    static elf_firmware_t firmware;
    if (count != 6 || elf_read_firmware(arguments[1], &firmware)) {
        fputs("usage: harness ELF WIRES PICTURE INDEX PROFILE\n", stderr);
        return 2;
    }
    wires = arguments[2], picture = arguments[3];
    avr = avr_make_mcu_by_name("atmega328p");
    avr->ramend = RAM_END;
    avr_init(avr);
    firmware.frequency = HZ;
    avr_load_firmware(avr, &firmware);
    avr->data[GPIOR1] = atoi(arguments[4]);
    avr_register_io_write(avr, GPIOR0, marked, NULL);
    for (avr_io_t *io = avr->io_port; io; io = io->next)
        if (is(io->kind, "twi"))
            twi = (avr_twi_t *)io;
    if (getenv("NATIVE")) {
        avr_irq_register_notify(avr_io_getirq(avr, AVR_IOCTL_SPI_GETIRQ(0), SPI_IRQ_OUTPUT), native_spi, NULL);
        avr_irq_register_notify(twi->io.irq + TWI_IRQ_OUTPUT, native_twi, NULL);
    } else {
        take_over(SPDR, spi_written);
        take_over(TWCR, twi_written);
        take_over(TWDR, NULL);
    }

    int stack = run();
    if (stack < 0) {
        fprintf(stderr, "stopped at 0x%04x in frame %d, showing\n", (unsigned)avr->pc, frame);
        for (int cell = 0; cell < 80; cell++)
            fprintf(stderr, "%c%s", lcd_cell(cell / 20, cell % 20), cell % 20 == 19 ? "\n" : "");
        return 1;
    }

    double each = FRAMES - 1, ms = each * HZ / 1000;
    printf("ms %7.3f  draw %7.3f  spin %6.3f  wire %6.3f  ", total / ms, drawing / ms, spinning / ms, on_wire / ms);
    if (longest_call)
        printf("call %5.3f  ", longest_call * 1e3 / HZ);
    if (is(wires, "spi"))
        printf("bytes %6.1f  dots %08x", bus_bytes / each, hash);
    else
        printf("writes %4.1f  pulses %5.1f  gap %3.0f  wrong %d", writes / each, pulses / each,
               writes ? shortest_gap * 1e6 / HZ : 0, wrong_frames);
    printf("  flash %5u  ram %4u  stack %d\n", firmware.flashsize, firmware.datasize + firmware.bsssize + stack, stack);
    for (int dot = 0; dot < 3200 && getenv("SHOW"); dot++)
        printf("%c%s", " '.:"[panel_dot(dot % 100, dot / 100 * 2) + 2 * panel_dot(dot % 100, dot / 100 * 2 + 1)],
               dot % 100 == 99 ? "\n" : "");

    FILE *file = fopen(arguments[5], "w");
    for (int word = 0; file && word < FLASH / 2; word++)
        if (profile[word])
            fprintf(file, "%d %.1f\n", word * 2, profile[word] / each);
    return !file || fclose(file) || wrong_frames;
}
