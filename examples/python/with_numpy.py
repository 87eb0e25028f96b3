"""Draws three balls in ink, from arrays alone, and writes with_numpy.ppm."""

import numpy

import inkpass

height, width = 400, 640
y, x = numpy.mgrid[:height, :width]
picture = numpy.full((height, width, 3), (140, 178, 230), numpy.uint8)
depth = numpy.full((height, width), numpy.inf)
for middle, radius, distance in [(170, 110, 12), (330, 150, 14), (480, 90, 11)]:
    bulge = 1 - ((x - middle) ** 2 + (y - 200) ** 2) / radius**2
    surface = numpy.where(bulge > 0, distance - numpy.sqrt(bulge.clip(0)) * radius / 40, numpy.inf)
    picture[surface < depth] = (230, 200, 160)
    depth = numpy.minimum(depth, surface)

drawing = inkpass.apply(picture, "ink", {"outline.silhouette_width": 2}, depth=depth)

with open("with_numpy.ppm", "wb") as file:
    file.write(b"P6 %d %d 255\n" % (width, height) + drawing.tobytes())
