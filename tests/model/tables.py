"""Published figures: metals, crystals and ISO 286. The manual names their sources."""
import numpy as np

LIGHT_SPEED = 299.792458  # mm · GHz
FREE_SPACE_IMPEDANCE = 376.730313668  # ohms

# In S/m.
CONDUCTIVITIES = {"copper": 5.8e7, "silver": 6.2e7, "gold": 4.1e7, "brass": 1.5e7, "stainless steel 304": 1.39e6}

# The ordinary and the extraordinary index, as A, B and C of n² = A + Σ B λ²/(λ² − C), with λ in µm.
SELLMEIER = {
    "quartz": (
        (1.28604141, [1.07044083, 1.10202242], [0.0100585997, 100.0]),
        (1.28851804, [1.09509924, 1.15662475], [0.0102101864, 100.0])),
    "MgF2": (
        (1.0, [0.48755108, 0.39875031, 2.3120353], [0.00188217839745, 0.00895188847194, 566.135591309]),
        (1.0, [0.41344023, 0.50497499, 2.4904862], [0.00135737864846, 0.00823767166502, 565.10774628])),
    "sapphire": (
        (1.0, [1.4313493, 0.65054713, 5.3414021], [0.00527992610161, 0.0142382647056, 325.017834119]),
        (1.0, [1.5039759, 0.55069141, 6.5927379], [0.00548026322944, 0.0147994280784, 402.895139774])),
    "calcite": (
        (1.73358749, [0.96464345, 1.82831454], [0.0194325203, 120.0]),
        (1.35859695, [0.8242783, 0.14429128], [0.0106689543, 120.0])),
}

# The whole width of a zone in µm, by its grade, for sizes up to these.
FIT_SIZES = [3, 6, 10, 18, 30, 50, 80, 120]
FIT_WIDTHS = {
    5: [4, 5, 6, 8, 9, 11, 13, 15],
    6: [6, 8, 9, 11, 13, 16, 19, 22],
    7: [10, 12, 15, 18, 21, 25, 30, 35],
    8: [14, 18, 22, 27, 33, 39, 46, 54],
    9: [25, 30, 36, 43, 52, 62, 74, 87],
    10: [40, 48, 58, 70, 84, 100, 120, 140],
    11: [60, 75, 90, 110, 130, 160, 190, 220],
}


def birefringence(crystal, wavelength):
    square = (1000 * wavelength) ** 2
    ordinary, extraordinary = (np.sqrt(a + sum(b * square / (square - c) for b, c in zip(bs, cs)))
                               for a, bs, cs in SELLMEIER[crystal])
    return extraordinary - ordinary


def fit_width(grade, size):
    return FIT_WIDTHS[grade][np.searchsorted(FIT_SIZES, size)] / 1000
