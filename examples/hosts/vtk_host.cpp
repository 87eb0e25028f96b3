// VTK, from an observer of a renderer's EndEvent. A click turns the ink on or off.
#include <inkpass/inkpass.hpp>

#include <vtkActor.h>
#include <vtkCamera.h>
#include <vtkCommand.h>
#include <vtkCubeSource.h>
#include <vtkInteractorStyleTrackballCamera.h>
#include <vtkMatrix4x4.h>
#include <vtkNew.h>
#include <vtkPolyDataMapper.h>
#include <vtkRenderWindow.h>
#include <vtkRenderWindowInteractor.h>
#include <vtkRenderer.h>

#include "town.hpp"

#include <GL/glx.h>

#include <optional>

/// VTK keeps its matrices by rows.
glm::mat4 to_glm(vtkMatrix4x4* matrix) {
    return glm::transpose(glm::make_mat4(matrix->GetData()));
}

class Ink {
public:
    explicit Ink(vtkRenderer* renderer) : renderer_{renderer} {}

    /// The renderer's framebuffer and viewport are still bound when it has finished.
    void draw() {
        if (!graph_) {
            const inkpass::Context context{
                [](const char* name) { return glXGetProcAddress(reinterpret_cast<const GLubyte*>(name)); }};
            capture_.emplace(context);
            graph_.emplace(context).add(inkpass::Look::named("ink"));
        }
        if (enabled_) {
            vtkCamera& camera = *renderer_->GetActiveCamera();
            const auto [frame, target] = capture_->grab(
                to_glm(camera.GetModelViewTransformMatrix()),
                to_glm(camera.GetProjectionTransformMatrix(renderer_->GetTiledAspectRatio(), -1, 1)));
            graph_->render(frame, target);
        }
    }

    void toggle() {
        enabled_ = !enabled_;
        renderer_->GetRenderWindow()->Render();
    }

private:
    vtkRenderer* renderer_;
    bool enabled_ = false;
    std::optional<inkpass::Capture> capture_;
    std::optional<inkpass::PassGraph> graph_;
};

int main() {
    const vtkNew<vtkRenderer> scene;
    for (const auto& [center, size] : town_blocks()) {
        const vtkNew<vtkCubeSource> cube;
        const vtkNew<vtkPolyDataMapper> mapper;
        const vtkNew<vtkActor> actor;
        mapper->SetInputConnection(cube->GetOutputPort());
        actor->SetMapper(mapper);
        actor->SetPosition(center.x, center.y, center.z);
        actor->SetScale(size.x, size.y, size.z);
        scene->AddActor(actor);
    }
    scene->SetBackground(0.55, 0.7, 0.9);
    scene->GetActiveCamera()->SetPosition(8, 7, 11);
    scene->ResetCameraClippingRange();

    // The host's own drawing after Inkpass.
    const vtkNew<vtkRenderer> banner;
    banner->SetViewport(0, 0.9, 0.25, 1);
    banner->SetBackground(1, 0, 0);

    const vtkNew<vtkRenderWindow> window;
    const vtkNew<vtkRenderWindowInteractor> interactor;
    const vtkNew<vtkInteractorStyleTrackballCamera> trackball;
    window->AddRenderer(scene);
    window->AddRenderer(banner);
    window->SetPosition(0, 0);
    window->SetSize(640, 400);
    interactor->SetRenderWindow(window);
    interactor->SetInteractorStyle(trackball);

    Ink ink{scene};
    scene->AddObserver(vtkCommand::EndEvent, &ink, &Ink::draw);
    interactor->AddObserver(vtkCommand::LeftButtonPressEvent, &ink, &Ink::toggle);
    window->Render();
    interactor->Start();
}
