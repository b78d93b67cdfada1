//! The display: how it is put together and taken apart.

#[cfg(feature = "async")]
mod asynch;
mod blocking;
mod drawing;
mod setters;

use core::marker::PhantomData;

use display_interface_spi::SPIInterface;
use embedded_hal::digital::OutputPin;

use crate::buffer::{Buffer, ExactBuffer};
use crate::bus::NoPin;
use crate::error::ValueError;
use crate::module::Module;
use crate::picture::Picture;
use crate::picture::modes::Modes;
use crate::plan::Shadow;

/// The mode of a [`Display`] whose calls return when the bus is done.
#[derive(Clone, Copy, Debug)]
pub enum Blocking {}

/// The mode of a [`Display`] whose calls on the bus are `async`.
#[cfg(feature = "async")]
#[derive(Clone, Copy, Debug)]
pub enum Async {}

/// A graphic module as an embedded-graphics `DrawTarget`.
///
/// Drawing and every setter change RAM only, and [`flush`](Self::flush) sends the difference.
///
/// | Parameter | Meaning | Default |
/// |---|---|---|
/// | `I` | the display-interface bus | |
/// | `D` | the delay | |
/// | `R` | the reset pin | none |
/// | `B` | the [`Buffer`], which sets the size and the flush policy | exact, 100x65 |
/// | `M` | blocking or async | [`Blocking`] |
///
/// ```
/// use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::*};
/// use ks0724_graphics::{Display, Rotation, module};
/// # use lcd_panel_sim::{Line, Model, Panel};
/// # let panel = Panel::new(Model::MI10065A_G);
/// # let (spi, delay) = (panel.spi(4_000_000), panel.delay());
/// # let (rs, reset) = (panel.pin(Line::Rs), panel.pin(Line::Reset));
///
/// let mut display = Display::new_spi(module::MI10065A_G, spi, rs, delay).with_reset(reset);
/// display.set_rotation(Rotation::Deg180);
/// display.init()?;
///
/// // Clear and redraw freely: the flush at the frame's end sends only what has changed.
/// display.frame(|display| {
///     display.clear(BinaryColor::Off)?;
///     let fill = PrimitiveStyle::with_fill(BinaryColor::On);
///     Circle::new(Point::new(30, 12), 40).into_styled(fill).draw(display)
/// })?;
/// # panel.assert_no_violations();
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
#[must_use]
#[repr(C)] // The picture goes last, so that short offsets reach every other field.
pub struct Display<I, D, R = NoPin, B = ExactBuffer, M = Blocking> {
    interface: I,
    delay: D,
    reset: R,
    shadow: Shadow,
    pub(crate) picture: Picture<B>,
    mode: PhantomData<M>,
}

/// What a [`Display`] was made of.
#[derive(Debug)]
#[non_exhaustive]
pub struct Parts<I, D, R, B> {
    /// The bus. An `SpiInterface` has a `release` of its own.
    pub interface: I,
    /// The delay.
    pub delay: D,
    /// The reset pin.
    pub reset: R,
    /// The page buffer.
    pub buffer: B,
}

impl<I, D, const WIDTH: usize, const PAGES: usize> Display<I, D, NoPin, ExactBuffer<WIDTH, PAGES>> {
    /// A display on any display-interface bus, with the exact flush policy. Does no I/O.
    pub const fn new(module: Module<WIDTH, PAGES>, interface: I, delay: D) -> Self {
        Self::new_with_buffer(module, interface, delay, ExactBuffer::new())
    }
}

impl<SPI, RS, D, const WIDTH: usize, const PAGES: usize>
    Display<SPIInterface<SPI, RS>, D, NoPin, ExactBuffer<WIDTH, PAGES>>
{
    /// A display on an `SpiDevice` and a register-select pin (RS, A0 or D/C). Does no I/O.
    ///
    /// Set the device to mode 0 or 3, most significant bit first, and at most 4 MHz. It must hold
    /// chip select for 150 ns before the first clock and after the last: the driver adds no delay.
    pub fn new_spi(module: Module<WIDTH, PAGES>, spi: SPI, rs: RS, delay: D) -> Self {
        Self::new(module, SPIInterface::new(spi, rs), delay)
    }
}

impl<I, D, B: Buffer> Display<I, D, NoPin, B> {
    /// A display that draws in the given buffer, which must be of the module's size. Does no I/O.
    ///
    /// Pass a [`LeanBuffer`](crate::LeanBuffer) to halve the RAM, and a mutable reference to keep
    /// the buffer in a `static` and off the stack. After taking over a used buffer, `clear` it.
    #[inline(always)] // The settings then fold to constants, and are not copied through the stack.
    pub const fn new_with_buffer<const WIDTH: usize, const PAGES: usize>(
        module: Module<WIDTH, PAGES>,
        interface: I,
        delay: D,
        buffer: B,
    ) -> Self
    where
        B: Buffer<Module = Module<WIDTH, PAGES>>,
    {
        Self::assemble(module, interface, delay, buffer)
    }
}

impl<I, D, B> Display<I, D, NoPin, B> {
    /// The caller sees to it that `buffer` is of the module's size.
    #[inline(always)]
    pub(crate) const fn assemble<const WIDTH: usize, const PAGES: usize>(
        module: Module<WIDTH, PAGES>,
        interface: I,
        delay: D,
        buffer: B,
    ) -> Self {
        Self {
            interface,
            delay,
            reset: NoPin,
            shadow: Shadow::UNPOWERED,
            picture: Picture {
                modes: Modes::new(module),
                buffer,
            },
            mode: PhantomData,
        }
    }
}

impl<I, D, B, M> Display<I, D, NoPin, B, M> {
    /// Adds the reset pin (RESETB), which `init` then pulses.
    ///
    /// The controller needs that pulse after power-on. Leave the pin out only if the board
    /// provides it.
    pub fn with_reset<R: OutputPin>(self, reset: R) -> Display<I, D, R, B, M> {
        self.rebuild(|_| reset)
    }
}

#[cfg(feature = "async")]
impl<I, D, R, B> Display<I, D, R, B, Blocking> {
    /// Makes `init`, `flush` and every other call that uses the bus async.
    pub fn into_async(self) -> Display<I, D, R, B, Async> {
        self.rebuild(|reset| reset)
    }
}

impl<I, D, R, B, M> Display<I, D, R, B, M> {
    /// Makes the flushes that follow do what [`recover`](Self::recover) does. Does no I/O.
    ///
    /// With [`flush_within`](Self::flush_within), that is a recovery in slices. If one, or a
    /// power-up, is already under way, that finishes first.
    pub fn begin_recovery(&mut self) {
        self.shadow.request_recovery();
    }

    /// The delay, for the application's own waits. The driver uses it only during a call.
    pub const fn delay_mut(&mut self) -> &mut D {
        &mut self.delay
    }

    /// Gives the parts back. The module goes on showing what was last flushed.
    pub fn release(self) -> Parts<I, D, R, B> {
        Parts {
            interface: self.interface,
            delay: self.delay,
            reset: self.reset,
            buffer: self.picture.buffer,
        }
    }

    /// Nothing is sent to a module whose description is out of range.
    fn check_module(&self) -> Result<(), ValueError> {
        self.picture.modes.fault.map_or(Ok(()), Err)
    }

    fn rebuild<R2, M2>(self, reset: impl FnOnce(R) -> R2) -> Display<I, D, R2, B, M2> {
        Display {
            interface: self.interface,
            delay: self.delay,
            reset: reset(self.reset),
            shadow: self.shadow,
            picture: self.picture,
            mode: PhantomData,
        }
    }
}
