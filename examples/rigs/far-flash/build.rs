//! Gives the program the digest that the fonts have on the host.

#[path = "src/digest.rs"]
mod digest;

fn main() {
    println!("cargo::rustc-env=DIGEST={}", digest::of_fonts());
    // Nothing reads the data, so the linker would drop it.
    println!("cargo::rustc-link-arg=-Wl,--undefined=other_data");
}
