"""Motors that take time to move, and the accelerometer that feels them. Times are CLOCK_MONOTONIC in ms."""
import math
import random
from collections import deque
from dataclasses import dataclass

HOLD_SHARE = 0.75  # a turning motor keeps going on this share of the drive that starts it
TURNING_SPEED = 0.05
FULL_G = {"left": 0.75, "right": 0.45}
FULL_HZ = {"left": 73, "right": 157}
TILT = 0.2  # radians, so that gravity is not all on one axis


@dataclass
class Mechanics:
    """What --motor says."""
    delay: float = 0
    threshold: float = 0
    tau: float = 40
    noise: float = 2  # mg, over the three axes together
    loss: float = 0.01
    dead: bool = False
    dead_left: bool = False
    dead_right: bool = False
    deadband: bool = False  # speed grows from nothing at the threshold, as if friction took a share of the drive
    held: bool = False
    erratic: bool = False  # each start has its own strength, as with a loose weight
    trace: bool = False


class Motor:
    """Its speed follows the drive. A weight pulls with the square of that, and a linear actuator in proportion."""

    def __init__(self, side, mechanics, is_linear, chance):
        self.side, self.mechanics, self.is_linear, self.chance = side, mechanics, is_linear, chance
        self.is_dead = mechanics.dead or getattr(mechanics, f"dead_{side}")
        self.commands = deque()
        self.now = None
        self.goal = self.speed = self.phase = self.hz = 0
        self.grip = 1

    def command(self, t_ms, drive, hz):
        self.commands.append((t_ms + self.mechanics.delay, drive, hz))

    def strength_at(self, t_ms):
        """0..1. Time only moves forward."""
        while self.commands and self.commands[0][0] <= t_ms:
            due, drive, hz = self.commands.popleft()
            self._run_until(due)
            self._drive(drive, hz)
        self._run_until(t_ms)
        return self.grip * (self.speed if self.is_linear else self.speed ** 2)

    def _drive(self, drive, hz):
        threshold = self.mechanics.threshold
        is_turning = self.speed > TURNING_SPEED
        if self.mechanics.erratic and not is_turning:
            self.grip = self.chance.uniform(0.2, 1)
        if self.is_dead:
            self.goal = 0
        elif self.mechanics.deadband:
            self.goal = max(0, (drive - threshold) / (1 - threshold))
        else:
            self.goal = drive if drive >= threshold * (HOLD_SHARE if is_turning else 1) else 0
        if drive:
            self.hz = hz

    def _run_until(self, t_ms):
        span, tau = t_ms - (t_ms if self.now is None else self.now), self.mechanics.tau
        if span < 0:
            return
        left = (self.speed - self.goal) * math.exp(-span / tau)
        turns = self.goal * span + (self.speed - self.goal - left) * tau  # the integral of the speed
        self.phase += math.tau * (self.hz * span if self.is_linear else FULL_HZ[self.side] * turns) / 1000
        self.speed, self.now = self.goal + left, t_ms


class Body:
    """A pad lying on a table."""

    def __init__(self, mechanics, is_linear, seed):
        self.mechanics, self.chance = mechanics, random.Random(seed)
        self.motors = [Motor(side, mechanics, is_linear, self.chance) for side in ("left", "right")]

    def command(self, t_ms, fields):
        for motor in self.motors:
            motor.command(t_ms, fields[motor.side], fields.get(f"{motor.side}_hz", 0))

    def loses_report(self):
        return self.chance.random() < self.mechanics.loss

    def feel(self, t_ms, counts_per_g):
        """X, Y and Z, as a 16-bit sensor gives them."""
        tilt = TILT + (0.15 * math.sin(t_ms / 170) if self.mechanics.held else 0)
        x, y, z = 0, math.cos(tilt), math.sin(tilt)
        for motor in self.motors:
            pull = motor.strength_at(t_ms) * FULL_G[motor.side]
            if motor.is_linear:
                x += pull * math.sqrt(2) * math.sin(motor.phase)
            else:  # the table takes up some of the vertical swing
                z += pull * 1.2 * math.cos(motor.phase)
                y += pull * 0.75 * math.sin(motor.phase)
        sigma = self.mechanics.noise / 1000 / math.sqrt(3)
        return [max(-32768, min(32767, round(self.chance.gauss(g, sigma) * counts_per_g))) for g in (x, y, z)]
