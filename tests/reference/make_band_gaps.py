"""Print the exact gap edges of the paper's cell and of its final design. See periodic_model.py."""

from periodic_model import band_gaps, cell


def main() -> None:
    for rubber, concrete in (0.2, 0.2), (0.75, 1.65):
        print(f"{rubber} m of rubber and {concrete} m of concrete, Hz")
        for wave in "SP":
            for gap, (start, end) in enumerate(band_gaps(cell(rubber, concrete, wave), 5), 1):
                print(f"  {wave} {gap}: {start:#.10g} {end:#.10g}")


if __name__ == "__main__":
    main()
