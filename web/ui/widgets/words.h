// Text on the page.
#pragma once

#include "core/statistics/analysis.h"
#include "web/ui/widgets/ui.h"

namespace phasing {

// The twin is valid until the next one is added.
Twin& paragraph(Ui& ui, Column& column, const Text& text, Face face = Face::body, Ink ink = Ink::text,
                const char* tag = "p");
void heading(Ui& ui, Column& column, const Text& text);

// One line, in smaller letters if it would not fit.
Twin& caption(Ui& ui, const Rect& rect, const Text& text, Face face, Ink ink, const char* tag = "p");

// A result, under the name that the API gives it.
Twin& output(Ui& ui, const Rect& rect, const std::string& name, const Text& label, const Text& value,
             const Lettering& lettering);

void progressBar(Ui& ui, const Rect& rect, const std::string& id, const Text& label, double done, double whole);

enum class Tone { note, caution, error };

// On a ground of its own. An error is an alert.
void message(Ui& ui, Column& column, const std::string& id, const Text& text, Tone tone);

// A higher mode that nothing launches gets only a quiet line.
void showWarning(Ui& ui, Column& column, const Warning& warning);

}  // namespace phasing
