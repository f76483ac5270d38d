"""Seeded random numbers."""
import math
import random


def rounded(value, digits=4):
    """Keeps a design readable, and the same on machines whose last digits differ."""
    return float(f"{value:.{digits}g}")


class Draws(random.Random):
    def chance(self, probability):
        return self.random() < probability

    def between(self, low, high, unit=1):
        return rounded(unit * self.uniform(low, high))

    def by_decades(self, low, high, unit=1):
        return rounded(unit * math.exp(self.uniform(math.log(low), math.log(high))))

    def sign(self):
        return self.choice((-1, 1))
