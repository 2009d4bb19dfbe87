"""8BitDo pads in their own mode. Each generation says in another way whether it can rumble."""
from .base import Pad, Rejected, packet


class Pro2(Pad):
    model, vendor_id, product_id = "8bitdo-pro2", 0x2DC8, 0x6003
    manufacturer, product = "8BitDo", "Pro 2"
    inputs, outputs = {0x01: 34}, {0x05: (5, 5)}
    has_triggers = False

    def features(self):
        return {0x06: packet(64, {0: [0x06]})}

    def decode(self, report):
        self.left, self.right, left_trigger, right_trigger = (level / 255 for level in report[1:])
        if self.has_triggers:
            return {"left_trigger": round(left_trigger, 4), "right_trigger": round(right_trigger, 4)}
        if left_trigger or right_trigger:
            raise Rejected("no trigger motors")

    def input_report(self):
        return packet(34, {0: [0x01], 14: [75]})[:self.inputs[0x01]]


class Ultimate2(Pro2):
    model, product_id, product = "8bitdo-ultimate2", 0x6012, "Ultimate 2 Wireless"

    def features(self):
        return {}


class OldUltimate2(Ultimate2):
    model, inputs = "8bitdo-ultimate2-old", {0x01: 12}


class Ultimate3(Pro2):
    model, product_id, product, has_triggers = "8bitdo-ultimate3", 0x202F, "Ultimate 3", True

    def features(self):
        return {0x30: packet(64, {0: [0x30], 3: [0x03]})}
