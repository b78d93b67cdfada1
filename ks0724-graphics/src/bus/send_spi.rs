//! An async SPI bus whose futures can move between threads.

use display_interface::{AsyncWriteOnlyDataCommand, DataFormat, DisplayError};
use embedded_hal::digital::{OutputPin, PinState};
use embedded_hal_async::spi::SpiDevice;

/// An async SPI bus for an executor that wants its tasks to be `Send`.
///
/// The futures of [`SpiInterface`](crate::SpiInterface) are never `Send`, because they can hold an
/// iterator of any type. This bus takes only slices of bytes, which is all that the driver sends.
/// On it, a display's futures are `Send` if the SPI device, the pins and the delay are, along with
/// their futures and errors.
///
/// ```
/// use ks0724_graphics::{Display, SendSpiInterface, module};
/// # use lcd_panel_sim::{Line, Model, Panel};
/// # let panel = Panel::new(Model::MI10065A_G);
/// # let (spi, rs, delay) = (panel.spi(4_000_000), panel.pin(Line::Rs), panel.delay());
/// # fn spawn(_: impl Future + Send + 'static) {}
///
/// let bus = SendSpiInterface::new(spi, rs);
/// let mut display = Display::new(module::MI10065A_G, bus, delay).into_async();
/// spawn(async move { display.init().await });
/// ```
#[derive(Debug)]
pub struct SendSpiInterface<SPI, RS> {
    spi: SPI,
    rs: RS,
}

impl<SPI, RS> SendSpiInterface<SPI, RS> {
    /// A bus on an `SpiDevice` and a register-select pin, set up as for
    /// [`Display::new_spi`](crate::Display::new_spi).
    pub const fn new(spi: SPI, rs: RS) -> Self {
        Self { spi, rs }
    }

    /// Gives the device and the pin back.
    pub fn release(self) -> (SPI, RS) {
        (self.spi, self.rs)
    }
}

impl<SPI: SpiDevice, RS: OutputPin> SendSpiInterface<SPI, RS> {
    async fn send(&mut self, rs: PinState, bytes: Option<&[u8]>) -> Result<(), DisplayError> {
        let bytes = bytes.ok_or(DisplayError::DataFormatNotImplemented)?;
        self.rs.set_state(rs).map_err(|_| DisplayError::DCError)?;
        let sent = self.spi.write(bytes).await;
        sent.map_err(|_| DisplayError::BusWriteError)
    }
}

// Not `async fn`, whose future would hold the `DataFormat`.
impl<SPI: SpiDevice, RS: OutputPin> AsyncWriteOnlyDataCommand for SendSpiInterface<SPI, RS> {
    fn send_commands(
        &mut self,
        commands: DataFormat<'_>,
    ) -> impl Future<Output = Result<(), DisplayError>> {
        self.send(PinState::Low, as_bytes(commands))
    }

    fn send_data(
        &mut self,
        data: DataFormat<'_>,
    ) -> impl Future<Output = Result<(), DisplayError>> {
        self.send(PinState::High, as_bytes(data))
    }
}

fn as_bytes(words: DataFormat<'_>) -> Option<&[u8]> {
    match words {
        DataFormat::U8(bytes) => Some(bytes),
        _ => None,
    }
}
