// A Windows program that draws the hosts' town in ink, through WGL alone, and writes it to ink.ppm.
#include <inkpass/imposter.hpp>
#include <inkpass/inkpass.hpp>
#include <inkpass/materials.hpp>

#include <windows.h>

#include <GL/gl.h>

#include "fixed_function.hpp"

#include <fstream>
#include <iostream>

int main() try {
    constexpr int width = 640;
    constexpr int height = 400;
    HWND window = CreateWindowA("STATIC", "Inkpass", WS_POPUP | WS_VISIBLE, 0, 0, width, height, nullptr,
                                nullptr, nullptr, nullptr);
    HDC device = GetDC(window);
    const PIXELFORMATDESCRIPTOR wanted{.nSize = sizeof(PIXELFORMATDESCRIPTOR),
                                       .nVersion = 1,
                                       .dwFlags = PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL | PFD_DOUBLEBUFFER,
                                       .cColorBits = 24,
                                       .cDepthBits = 24,
                                       .cStencilBits = 8};
    SetPixelFormat(device, ChoosePixelFormat(device, &wanted), &wanted);
    HGLRC rendering = wglCreateContext(device);
    wglMakeCurrent(device, rendering);

    const inkpass::Context context{wglGetProcAddress};
    inkpass::Capture capture{context};
    inkpass::PassGraph graph{context};
    graph.add(inkpass::Look::named("ink"));
    glViewport(0, 0, width, height);
    draw_town(town_view(), town_projection(width, height));
    const auto [frame, target] = capture.grab(town_view(), town_projection(width, height));
    graph.render(frame, target);

    std::ofstream file{"ink.ppm", std::ios::binary};
    file << "P6 " << width << ' ' << height << " 255\n";
    std::string row(3 * width, '\0');
    for (int y = height; y-- > 0;) {
        glReadPixels(0, y, width, 1, GL_RGB, GL_UNSIGNED_BYTE, row.data());
        file << row;
    }
    // Inkpass's objects outlive the context.
    wglMakeCurrent(nullptr, nullptr);
    wglDeleteContext(rendering);
    return 0;
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
