// The translator's statements.
#include "isf/translator.hpp"

#include <fmt/core.h>

namespace inkpass::isf {

void Translator::statement() {
    const Nesting nesting{*this};
    const int line = peek().line;
    const std::string& word = peek().text;
    if (accept(";")) {
        return;
    }
    if (word == "{") {
        body();
    } else if (accept("if")) {
        if_statement();
    } else if (word == "for" || word == "while" || word == "do") {
        loop();
    } else if (word == "return" || word == "discard" || word == "break" || word == "continue") {
        jump();
    } else if (accept("switch")) {
        emit(line, fmt::format("switch ({})", condition().glsl));
        body();
    } else if (accept("case") || accept("default")) {
        emit(line, word == "case" ? fmt::format("case {}: {{}}", binary(1).glsl) : "default: {}");
        expect(":");
    } else if (word == "else") {
        refuse_token("a statement");
    } else if (at_declaration()) {
        declaration();
    } else {
        emit(line, expression().glsl + ";");
        expect(";");
    }
}

/// Up to and with the closing brace.
void Translator::statements() {
    while (!accept("}")) {
        if (peek().kind == Token::Kind::end) {
            expect("}");
        }
        statement();
    }
}

/// A block or one statement, always written in braces.
void Translator::body(bool is_dead) {
    dead_ += is_dead ? 1 : 0;
    scopes_.emplace_back();
    emit(peek().line, "{");
    accept("{") ? statements() : statement();
    emit(0, "}");
    scopes_.pop_back();
    dead_ -= is_dead ? 1 : 0;
}

Expression Translator::condition() {
    expect("(");
    Expression inside = expression();
    expect(")");
    return inside;
}

/// All passes share one main, which branches on PASSINDEX. Only by leaving out the branches of the others
/// does a pass read no more images than it needs.
void Translator::if_statement() {
    bool is_decided = false;
    std::string otherwise;
    do {
        const int line = peek().line;
        dead_ += is_decided ? 1 : 0;
        const Expression test = condition();
        dead_ -= is_decided ? 1 : 0;
        const bool is_known = test.value && test.type.kind == Type::Kind::boolean;
        const bool is_dead = is_decided || (is_known && test.value == 0);
        if (!is_dead) {
            emit(line, is_known ? otherwise : fmt::format("{}if ({})", otherwise, test.glsl));
            otherwise = "else ";
            is_decided = is_known;
        }
        body(is_dead);
        if (!accept("else")) {
            return;
        }
    } while (accept("if"));
    emit(0, is_decided ? "" : otherwise);
    body(is_decided);
}

void Translator::loop() {
    const int line = peek().line;
    ++loops_;
    if (accept("do")) {
        emit(line, "do");
        body();
        expect("while");
        const int last_line = peek().line;
        emit(last_line, fmt::format("while ({});", condition().glsl));
        expect(";");
    } else if (accept("while")) {
        emit(line, fmt::format("while ({})", condition().glsl));
        body();
    } else {
        expect("for");
        expect("(");
        scopes_.emplace_back();
        emit(line, "{");
        statement();
        const std::string test = peek().text == ";" ? "" : expression().glsl;
        expect(";");
        const std::string step = peek().text == ")" ? "" : expression().glsl;
        expect(")");
        emit(line, fmt::format("for (; {}; {})", test, step));
        body();
        emit(0, "}");
        scopes_.pop_back();
    }
    --loops_;
}

/// A true discard would take with it all that shares the draw.
void Translator::jump() {
    const int line = peek().line;
    const std::string& word = take_name();
    if (word == "discard") {
        emit(line, fmt::format("isf_discarded = true; return {};", result_.zero()));
    } else if (word == "return" && peek().text != ";") {
        Expression value = expression();
        convert(value, result_.kind);
        emit(line, fmt::format("return {};", value.glsl));
    } else {
        emit(line, word + ";");
    }
    expect(";");
}

} // namespace inkpass::isf
