"""Times Blender's Line Art on a scene that line_art_peer.cpp wrote.

    blender --background --factory-startup --python measure.py -- SCENE RESULT

RESULT gets the seconds by the clock, the seconds of CPU time, and the length of the strokes on a picture of height 1.
Only the modifier's own work is timed: the meshes are built and evaluated before it is switched on.
"""
import array
import sys
import time

import bpy
from bpy_extras.object_utils import world_to_camera_view
from mathutils import Matrix

scene_path, result_path = sys.argv[sys.argv.index("--") + 1:]
with open(scene_path, "rb") as file:
    numbers = iter(array.array("d", file.read()))


def take(count):
    return [next(numbers) for _ in range(count)]


def take_count():
    return int(next(numbers))


def add_object(name, data):
    thing = bpy.data.objects.new(name, data)
    scene.collection.objects.link(thing)
    return thing


bpy.ops.wm.read_factory_settings(use_empty=True)
scene = bpy.context.scene

scene.camera = add_object("camera", bpy.data.cameras.new("camera"))
scene.camera.matrix_world = Matrix([take(4) for _ in range(4)]).transposed()
lens = scene.camera.data
lens.sensor_fit = "VERTICAL"
lens.angle_y, lens.clip_start, lens.clip_end, aspect, crease_angle = take(5)
scene.render.resolution_x, scene.render.resolution_y = round(4000 * aspect), 4000

materials = [bpy.data.materials.new("material") for _ in range(take_count())]
for _ in range(take_count()):
    mesh = bpy.data.meshes.new("mesh")
    positions = [take(3) for _ in range(take_count())]
    faces = [[take_count() for _ in range(4)] for _ in range(take_count())]
    mesh.from_pydata(positions, [], [face[:3] for face in faces])
    used = sorted({face[3] for face in faces})
    for number in used:
        mesh.materials.append(materials[number])
    mesh.polygons.foreach_set("material_index", [used.index(face[3]) for face in faces])
    add_object("object", mesh)

pencil = add_object("lines", bpy.data.grease_pencils.new("lines"))
pencil.data.layers.new("lines").frames.new(1)
ink = bpy.data.materials.new("ink")
bpy.data.materials.create_gpencil_data(ink)
pencil.data.materials.append(ink)
lines = pencil.grease_pencil_modifiers.new("lines", "GP_LINEART")
lines.show_viewport = False
lines.source_type = "SCENE"
lines.target_layer = "lines"
lines.target_material = ink
lines.use_contour = lines.use_crease = lines.use_material = lines.use_intersection = True
lines.use_loose = lines.use_edge_mark = False
lines.crease_threshold = 3.141592653589793 - crease_angle
lines.overscan = 0
bpy.context.view_layer.update()

lines.show_viewport = True
start = time.perf_counter(), time.process_time()
bpy.context.view_layer.update()
seconds = time.perf_counter() - start[0], time.process_time() - start[1]

length = 0
for stroke in pencil.evaluated_get(bpy.context.evaluated_depsgraph_get()).data.layers[0].frames[0].strokes:
    points = [world_to_camera_view(scene, scene.camera, point.co).xy for point in stroke.points]
    length += sum(((b.x - a.x) ** 2 * aspect**2 + (b.y - a.y) ** 2) ** 0.5 for a, b in zip(points, points[1:]))
with open(result_path, "w") as file:
    print(*seconds, length, file=file)
