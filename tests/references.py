"""Known answers. Distances hold to a relative 1e-12."""

import math

# kind, n, Q_n (None where there is no reference), distance; from a separate implementation
REFERENCES: list[tuple[str, int, int | None, float]] = [
    ("example-1", 6, 1, 6.381385281385281),
    ("example-1", 12, 399, 9.425903059556363),
    ("example-1", 24, 2_323, 14.459716942722988),
    ("example-1", 36, 4_339, 19.357697206446886),
    ("example-1", 48, 6_355, 24.352093759077295),
    ("example-1", 60, 8_371, 29.475626806532116),
    ("example-2", 24, 1_939_020, 6.868297995882898),
    ("example-2", 32, 24_430_590, 7.612718348951244),
    ("example-2", 160, 1_216_948_436, 15.891811909741826),
    ("example-2", 320, 2_761_710_676, 25.870380080707207),
    ("example-2", 1000, 9_326_950_196, 72.740231867683),
    ("ladder", 18, 25_765, 3.8898325214409435),
    ("ladder", 30, 85_090_299, 4.273004590231023),
    ("ladder", 60, 65_453_358_505_811_862, 4.861338452075241),
    ("fixed-partition", 20, 98_211, 4.232050949958016),
    ("fixed-partition", 30, None, 4.59301094073659),
    ("fixed-partition", 40, None, 4.838353211897756),
    ("spread", 1000, 1, 16513.674343277395),
    ("spread", 10_000, 1, 28098.384183047172),
    ("spread", 100_000, 6, 39533.40031130544),
    ("narrow-band", 100, 101, 443901.0359924114),
    ("narrow-band", 1000, 463_336, 610626.6619572984),
    ("identical", 50, 1, math.fsum(1 / k for k in range(1, 51))),
    ("powers", 22, None, 4.42897590026074e21),
    ("powers", 60, None, 1.4510905280357179e22),
    ("steps", 40, None, 89849405897.6136),
    ("steps", 60, None, 145075987856.82803),
    ("steps", 100, None, 264556268752.44974),
    # From release 1.0, whose search compared every pair.
    ("example-2", 10_000, 96_219_826_196, 860.9915116041064),
    ("inverse", 1000, 147_786_255_144_737_164_997_056_976_009, 6.6466533338561264),
    ("power", 1000, None, 6784.1042347416),
    ("weak-power", 1000, None, 19543.507090294053),
    ("one-range", 1000, 22_848_539_540_837_872, 12589872.12406779),
]

# kind, n, and log10 of Q_n as a separate sampler estimates it, to about 0.5%
ESTIMATES = [("partition", 200, 58.758), ("ladder", 300, 88.719), ("weak-power", 1000, 59.134)]
