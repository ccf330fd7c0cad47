"""Points, lines and boxes on a canvas."""

from math import dist
from typing import TypeAlias

XY: TypeAlias = tuple[float, float]
Box: TypeAlias = tuple[float, float, float, float]


def crosses(a: XY, b: XY, box: Box) -> bool:
    enter, leave = 0.0, 1.0
    for start, end, low, high in ((a[0], b[0], box[0], box[2]), (a[1], b[1], box[1], box[3])):
        if start == end and not low <= start <= high:
            return False
        if start != end:
            first, second = sorted(((low - start) / (end - start), (high - start) / (end - start)))
            enter, leave = max(enter, first), min(leave, second)
    return enter <= leave


def nearest(point: XY, box: Box) -> XY:
    return min(max(point[0], box[0]), box[2]), min(max(point[1], box[1]), box[3])


def shortened(points: tuple[XY, ...], room: float) -> tuple[XY, ...]:
    """The line without what lies within `room` of its first point."""
    k = next((k for k, p in enumerate(points) if dist(p, points[0]) > room), None)
    if k is None:
        return points
    near, far = dist(points[k - 1], points[0]), dist(points[k], points[0])
    share, (ax, ay), (bx, by) = (room - near) / (far - near), points[k - 1], points[k]
    return (ax + share * (bx - ax), ay + share * (by - ay)), *points[k:]


def overlap(a: Box, b: Box) -> bool:
    return a[0] < b[2] and b[0] < a[2] and a[1] < b[3] and b[1] < a[3]
