"""A reference model in NumPy and SciPy, which shares no code with the product and aims at accuracy alone.

Units are mm, GHz, degrees and dB, and the time factor is exp(jωt). The conventions are those of docs/physics.md.
A stage is a dictionary as in a design. Where its type has a closed form, its numbers may be arrays, one entry a part.
"""
