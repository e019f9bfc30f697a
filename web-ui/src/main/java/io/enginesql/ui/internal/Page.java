package io.enginesql.ui.internal;

import java.util.function.Supplier;

/**
 * What is found at a path.
 *
 * @param data the same as JSON
 * @param changing whether it shows work that is going on, and so reloads itself
 */
record Page(String title, Html navigation, Object data, boolean changing, Supplier<Html> body) {
  Html document() {
    return Html.of(
        """
        <!doctype html><html lang=en><head><meta charset=utf-8>
        <meta name=viewport content='width=device-width, initial-scale=1'>%s
        <title>%s</title><link rel=stylesheet href=/style.css><link rel=icon href=data:,></head>
        <body><nav>%s</nav><main>%s</main></body></html>""",
        changing ? Html.of("<meta http-equiv=refresh content=3>") : Html.NOTHING,
        title,
        navigation,
        body.get());
  }
}
