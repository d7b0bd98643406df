"""Print bessel_values.h from mpmath, which works to 40 digits here."""

import mpmath as mp

SIZES = "1e-14 1e-8 1e-3 0.3 1.5 2.99 3.01 3.6 4.5 5.99 6.01 9 14 19.9 20.1 50 300 4e3 1e6 1e12"
DEGREES = (-90, -50, 0, 30, 80, 90)


def row(size: float, degrees: int) -> str:
    """The argument, then exp(z) K0, exp(z) K1, exp(-z) I0 and exp(-z) I1."""
    turns = mp.mpf(degrees) / 180
    z = mp.mpc(complex(size * mp.cospi(turns), size * mp.sinpi(turns)))
    values = [z]
    values += [mp.exp(z) * mp.besselk(order, z) for order in (0, 1)]
    values += [mp.exp(-z) * mp.besseli(order, z) for order in (0, 1)]
    pairs = [f"{{{float(v.real)!r}, {float(v.imag)!r}}}" for v in values]
    return f"    {{{pairs[0]}, {pairs[1]},\n     {pairs[2]}, {pairs[3]},\n     {pairs[4]}}},"


def main() -> None:
    mp.mp.dps = 40
    print("/* Made by make_bessel_values.py: z, exp(z) K0, exp(z) K1, exp(-z) I0, exp(-z) I1. */")
    print("/* clang-format off */")
    print("static const double bessel_values[][5][2] = {")
    for size in SIZES.split():
        for degrees in DEGREES:
            print(row(float(size), degrees))
    print("};")


if __name__ == "__main__":
    main()
