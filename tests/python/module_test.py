"""The Python module, and through it the C library. It needs INKPASS_LIBRARY, or an installed module."""

import ctypes
import dataclasses
import json
import math
import re
import tempfile
import threading
import unittest
from pathlib import Path

import moderngl
import numpy

import inkpass
from inkpass import _frames, _library

ROOT = Path(__file__).resolve().parents[2]
HEADER = (ROOT / "include/inkpass/inkpass.h").read_text()
INVERT = {"version": 1, "effects": [{"effect": "invert"}]}


def look_of(effect, **values):
    return {"version": 1, "effects": [{"effect": effect, **values}]}


def noise(*shape):
    return numpy.random.default_rng(1).integers(0, 256, shape, numpy.uint8)


class Declarations(unittest.TestCase):
    def test_the_structs_have_the_fields_of_the_header_in_its_order(self):
        bare = re.sub(r"/\*.*?\*/", "", HEADER, flags=re.S)
        for name in ("Frame", "Target", "Pick", "Camera"):
            body = re.search(r"struct inkpass_%s \{(.*?)\}" % name.lower(), bare, re.S)[1]
            in_header = re.findall(r"(\w+)(?:\[\d+\])?[,;]", body)
            self.assertEqual([field[0] for field in getattr(_library, "C" + name)._fields_], in_header)
            if name in ("Frame", "Target"):
                self.assertCountEqual([field.name for field in dataclasses.fields(getattr(inkpass, name))], in_header[1:])

    def test_every_function_of_the_header_is_declared_with_as_many_arguments(self):
        functions = re.findall(r"^INKPASS_C_API [^(]*?(\w+)\((.*?)\);", HEADER, re.S | re.M)
        self.assertGreater(len(functions), 30)
        for name, arguments in functions:
            count = 0 if arguments == "void" else arguments.count(",") + 1
            self.assertEqual(len(getattr(_library.library, name).argtypes), count, name)

    def test_the_catalogue_needs_no_context(self):
        self.assertIn("ink", inkpass.looks())
        self.assertIn("outline", [effect["name"] for effect in inkpass.effects()])

    def test_a_matrix_is_rows_or_sixteen_numbers_by_columns(self):
        rows = numpy.arange(16).reshape(4, 4)
        self.assertEqual(list(_frames.c_matrix(rows)), list(_frames.c_matrix(rows.T.flatten())))
        self.assertRaises(ValueError, _frames.c_matrix, numpy.eye(3))


class Arrays(unittest.TestCase):
    def test_every_type_and_shape_comes_back_upright(self):
        picture = noise(5, 7, 3)
        numpy.testing.assert_array_equal(inkpass.apply(picture, "none"), picture)
        numpy.testing.assert_array_equal(inkpass.apply(picture[::-1, ::2], INVERT), 255 - picture[::-1, ::2])
        numpy.testing.assert_array_equal(inkpass.apply(picture[..., 0], "none"), picture[..., [0, 0, 0]])
        numpy.testing.assert_array_equal(inkpass.apply(picture * numpy.uint16(256), "none"), picture * numpy.uint16(256))
        floats = inkpass.apply(picture / 255, INVERT)
        self.assertEqual(floats.dtype, numpy.float64)
        numpy.testing.assert_allclose(floats, 1 - picture / 255, atol=1e-3)
        with_alpha = noise(5, 7, 4) | 1
        numpy.testing.assert_array_equal(inkpass.apply(with_alpha, INVERT)[..., 3], with_alpha[..., 3])

    def test_linear_light_doubles_with_one_stop(self):
        result = inkpass.apply(numpy.full((2, 2), 1.5), look_of("exposure"), {"exposure.stops": 1}, linear=True)
        numpy.testing.assert_allclose(result, 3, rtol=1e-3)

    def test_ids_and_depth_mask_the_pixels_that_hold_them(self):
        picture = noise(6, 8, 3)
        ids = numpy.zeros((6, 8), int)
        ids[1, 2:5] = 4_000_000_000
        expected = numpy.where(ids[..., None] > 0, 255 - picture, picture)
        by_id = inkpass.apply(picture, look_of("invert", mask={"objects": [4_000_000_000]}), ids=ids)
        numpy.testing.assert_array_equal(by_id, expected)
        depth = numpy.where(ids > 0, 5, numpy.nan)
        numpy.testing.assert_array_equal(inkpass.apply(picture, look_of("invert", mask={"depth": [4, 6]}), depth=depth), expected)

    def test_normals_have_y_up_and_agree_with_those_from_depth(self):
        up = (0.5 - (numpy.mgrid[:32, :32][0] + 0.5) / 32) * 2 * math.tan(math.radians(25))
        depth = 8 / (0.8 - 0.6 * up)  # a floor that rises away, with the normal (0, 0.6, 0.8)
        picture = numpy.zeros((32, 32), numpy.uint8)
        rebuilt = inkpass.apply(picture, look_of("normals"), depth=depth)
        given = inkpass.apply(picture, look_of("normals"), depth=depth, normals=numpy.full((32, 32, 3), (0, 0.6, 0.8)))
        numpy.testing.assert_allclose(given[16, 16], numpy.array([0.5, 0.8, 0.9]) * 255, atol=1.5)
        numpy.testing.assert_allclose(rebuilt[16, 16], given[16, 16], atol=2)

    def test_watercolor_needs_nothing_but_a_picture_on_any_thread(self):
        results = []
        threads = [threading.Thread(target=lambda: results.append(inkpass.apply(noise(24, 24, 3), "watercolor"))) for _ in "ab"]
        for thread in threads:
            thread.start()
        for thread in threads:
            thread.join()
        numpy.testing.assert_array_equal(*results)
        self.assertLess(results[0].std(), noise(24, 24, 3).std())

    def test_a_picture_leaves_no_trace_in_the_next(self):
        white, black = numpy.full((2, 2, 3), 255, numpy.uint8), numpy.zeros((2, 2, 3), numpy.uint8)
        with tempfile.TemporaryDirectory() as folder:
            trail = Path(folder, "trail.fs")
            trail.write_text("""/*{"INPUTS": [{"NAME": "now", "TYPE": "image"}], "PASSES": [{"TARGET": "old", "PERSISTENT": true}]}*/
                void main() { gl_FragColor = max(IMG_THIS_PIXEL(now), IMG_THIS_PIXEL(old)); }""")
            self.assertEqual([inkpass.apply(picture, trail).max() for picture in (white, black)], [255, 0])

    def test_errors_are_exceptions_that_name_the_cause(self):
        picture = noise(4, 4, 3)
        self.assertRaisesRegex(inkpass.Error, "watercolor", inkpass.apply, picture, "watercolour")
        self.assertRaisesRegex(inkpass.Error, "depth", inkpass.apply, picture, look_of("fog"))
        self.assertRaisesRegex(inkpass.Error, "limit", inkpass.apply, noise(1, 100_000), "none")
        self.assertRaisesRegex(ValueError, "shape of depth", inkpass.apply, picture, "ink", depth=numpy.ones((4, 5)))
        self.assertRaisesRegex(ValueError, "whole numbers", inkpass.apply, picture, "ink", ids=-numpy.ones((4, 4), int))
        self.assertRaisesRegex(ValueError, "shape", inkpass.apply, noise(4, 4, 2), "ink")
        self.assertRaisesRegex(TypeError, "int64", inkpass.apply, picture.astype(numpy.int64), "ink")


class InTheUsersContext(unittest.TestCase):
    LENS = numpy.array([[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, -1, -2], [0, 0, 0, 1]])  # from 1 to 3

    @classmethod
    def setUpClass(cls):
        cls.gl = moderngl.create_context(standalone=True, backend="egl")

    def texture(self, value, dtype="f4"):
        texels = numpy.full((4, 4, numpy.size(value)), value, dtype)
        return self.gl.texture((4, 4), texels.shape[2], texels.tobytes(), dtype=dtype)

    def draw(self, graph, frame):
        surface = self.gl.framebuffer(self.texture((0, 0, 0, 0)))
        graph.render(frame, inkpass.Target(surface))
        return numpy.frombuffer(surface.read(components=4, dtype="f4"), "f4")[:4]

    def test_apply_leaves_the_users_context_current(self):
        with inkpass.Graph() as graph:
            inkpass.apply(noise(2, 2), "none")
            numpy.testing.assert_allclose(self.draw(graph, inkpass.Frame(self.texture((2, 1, 0, 1)))), (2, 1, 0, 1))
        self.assertRaisesRegex(inkpass.Error, "closed", graph.plan)

    def test_glass_lies_over_the_picture_and_is_what_a_pick_finds(self):
        frame = inkpass.Frame(
            self.texture((1, 0, 0, 1)), self.texture(2.5), object_id=self.texture(7, "u4"), projection=self.LENS,
            glass_color=self.texture((0, 0, 0.25, 0.25)), glass_depth=self.texture(1.5),
            glass_object_id=self.texture(9, "u4"), depth_encoding="linear",
        )
        graph = inkpass.Graph()
        numpy.testing.assert_allclose(self.draw(graph, frame), (0.75, 0, 0.25, 1), atol=1e-3)
        graph.pick_request(frame, 1, 2)
        pick = graph.pick_collect()
        self.assertEqual((pick.pixel, pick.object_id), ((1, 2), 9))
        numpy.testing.assert_allclose(pick.position, (-0.25, 0.25, -1.5), atol=1e-4)
        graph.pick_request(dataclasses.replace(frame, sky_distance=1.2), 1, 2)
        self.assertIsNone(graph.pick_collect().position)
        self.assertIsNone(graph.pick_collect())

    def test_a_mask_finds_objects_by_the_names_that_they_were_given(self):
        graph = inkpass.Graph()
        graph.add("exposure", stops=1, mask={"names": ["roof"]})
        frame = inkpass.Frame(self.texture((0.25, 0.25, 0.25, 1)), object_id=self.texture(7, "u4"))
        for ids, light in ([7], 0.5), ([8], 0.25):
            graph.name_objects("roof", ids)
            self.assertAlmostEqual(self.draw(graph, frame)[0], light, 2)

    def test_a_capture_can_be_refined(self):
        surface = self.gl.simple_framebuffer((4, 4))
        surface.clear(1, 0, 0, depth=0.5)
        graph = inkpass.Graph()
        graph.refine_start(2)
        for _ in range(5):
            shifted = graph.refine_jitter(numpy.eye(4), self.LENS)
            best, done = graph.refine_add(graph.capture(numpy.eye(4), shifted, inkpass.Target(surface, (0, 0, 4, 4)))[0])
        self.assertEqual((done, best.supersampling), (True, 2))
        numpy.testing.assert_allclose(self.draw(graph, best), (1, 0, 0, 1), atol=1e-3)

    def test_layers_and_parameters_go_by_name(self):
        graph = inkpass.Graph("ink")
        graph.set("outline.silhouette_width", numpy.float32(2.5))
        graph.add("sepia", name="old")
        graph.move("old", 0)
        graph.remove("outline")
        self.assertRaisesRegex(inkpass.Error, "no layer", graph.get, "outline.silhouette_width")
        self.assertEqual(inkpass.Graph(graph.look()).look()["effects"][0]["name"], "old")
        self.assertIn("draws", json.loads(graph.plan("json")))
        self.assertRaisesRegex(ValueError, "top_down", graph.render, inkpass.Frame(1, rows="up"), inkpass.Target())

    def test_a_shader_file_is_a_layer_with_inputs(self):
        with inkpass.Graph() as graph:
            graph.add("shader", file=ROOT / "examples/shaders/riso.fs", inputs={"amount": 0.5})
            graph.set("shader.shift", 3)
            self.assertEqual((graph.get("shader.inputs.amount"), graph.get("shader.shift")), (0.5, 3))
        white = numpy.full((2, 2, 3), 255, numpy.uint8)
        self.assertEqual(inkpass.apply(white, ROOT / "examples/shaders/riso.fs")[0, 0, 0], 250)

    def test_a_storyline_drives_the_look_and_the_camera(self):
        graph = inkpass.Graph()
        tracks = {"vignette.strength": ["0 cut to 0", "4 linear to 2"], "camera.position": ["0 cut to 1, 2, 3"]}
        graph.load_storyline({"version": 1, "look": "cinematic", "tracks": tracks})
        graph.storyline_apply(1)
        self.assertEqual((graph.get("vignette.strength"), graph.storyline_duration()), (0.5, 4))
        self.assertEqual(graph.storyline_value("camera.position", 0, 2), 3)
        self.assertEqual(graph.storyline_camera(0, inkpass.Camera(fov=40)), ((1, 2, 3), (0, 0, 0), 40))

    def test_a_loaders_own_exception_reaches_the_caller(self):
        self.assertRaises(KeyError, inkpass.Graph, load={}.__getitem__)
        self.assertRaisesRegex(inkpass.Error, "no OpenGL context", inkpass.Graph, load=lambda name: ctypes.c_void_p())


if __name__ == "__main__":
    unittest.main()
