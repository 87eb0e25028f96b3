// Irrlicht, whose headers do not compile as C++20. So this is C++17, and uses the C interface.
// A click turns the ink on or off.
#include <inkpass/inkpass.h>

#include <irrlicht/irrlicht.h>

#include <GL/glx.h>

#include <iostream>
#include <memory>

using namespace irr;

struct Clicks : IEventReceiver {
    bool inked = false;

    bool OnEvent(const SEvent& event) override {
        inked ^=
            event.EventType == EET_MOUSE_INPUT_EVENT && event.MouseInput.Event == EMIE_LMOUSE_PRESSED_DOWN;
        return false;
    }
};

void* load_function(const char* name) {
    return reinterpret_cast<void*>(glXGetProcAddress(reinterpret_cast<const GLubyte*>(name)));
}

int run(IrrlichtDevice& device, const Clicks& clicks) {
    video::IVideoDriver& driver = *device.getVideoDriver();
    scene::ISceneManager& scene = *device.getSceneManager();
    for (int i = 0; i < 25; ++i) {
        const auto tall = static_cast<f32>(1 + i * 7 % 3);
        const core::vector2di place{i % 5 * 2 - 4, i / 5 * 2 - 4};
        scene.addCubeSceneNode(1, nullptr, -1,
                               {static_cast<f32>(place.X), tall / 2, static_cast<f32>(place.Y)}, {},
                               {1, tall, 1});
    }
    scene.addLightSceneNode(nullptr, {40, 90, -60}, {1, 1, 1}, 200);
    scene::ICameraSceneNode& camera = *scene.addCameraSceneNode(nullptr, {7, 7, -10}, {0, 0, 0});

    const std::unique_ptr<inkpass_graph, void (*)(inkpass_graph*)> graph{inkpass_create(load_function),
                                                                         inkpass_destroy};
    inkpass_load_look(graph.get(), "ink");
    while (inkpass_error(graph.get()) == nullptr && device.run()) {
        const core::dimension2df size{driver.getScreenSize()};
        camera.setAspectRatio(size.Width / size.Height);
        driver.beginScene(true, true, {255, 140, 178, 230});
        scene.drawAll();
        if (clicks.inked) {
            inkpass_render_bound(graph.get(), camera.getViewMatrix().pointer(),
                                 camera.getProjectionMatrix().pointer());
        }
        driver.draw2DRectangle({255, 255, 0, 0}, {0, 0, 160, 40}); // the host's own drawing after Inkpass
        driver.endScene();
        device.sleep(15);
    }
    if (const char* why = inkpass_error(graph.get())) {
        std::cerr << why << '\n';
        return 1;
    }
    return 0;
}

int main() {
    Clicks clicks;
    IrrlichtDevice* device = createDevice(video::EDT_OPENGL, {640, 400}, 32, false, false, false, &clicks);
    if (device == nullptr) {
        return 1;
    }
    device->setResizable(true);
    const int status = run(*device, clicks);
    device->drop();
    return status;
}
