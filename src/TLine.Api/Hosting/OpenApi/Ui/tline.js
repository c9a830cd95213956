"use strict";

// A sweep can be gigabytes, so the page stops reading past these sizes. Pictures and files are not laid out as text, and may be larger.
const MOST_TEXT_BYTES = 256 * 1024;
const MOST_FILE_BYTES = 16 * 1024 * 1024;
// Colouring is slow, so longer text is shown plain.
const MOST_COLOURED_CHARACTERS = 40000;
const CUT_NOTE = "This reply is too long for the page, which stopped reading it. For all of it, run the curl command above.";

const isPicture = type => /svg/.test(type);
const isBinary = type => /arrow/.test(type);

async function cappedFetch(url, request) {
  const response = await fetch(url, request);
  const type = response.headers.get("content-type");
  const most = isPicture(type) || isBinary(type) ? MOST_FILE_BYTES : MOST_TEXT_BYTES;
  const reader = response.body.getReader();
  const parts = [];
  for (let size = 0; ;) {
    const { done, value } = await reader.read();
    if (done) return new Response(new Blob(parts), response);
    parts.push(value);
    size += value.length;
    if (size > most) break;
  }

  // Leaving also stops the server's work.
  await reader.cancel();
  return new Response(new Blob([new Blob(parts).slice(0, isBinary(type) ? 0 : most), CUT_NOTE]), response);
}

// Swagger UI takes a media type that it does not know for a file; Touchstone, and the note alone, are text.
async function readAsText(response) {
  if (response.data instanceof Blob && (!isBinary(response.headers["content-type"]) || response.data.size === CUT_NOTE.length)) {
    response.text = response.data = await response.data.text();
  }
  return response;
}

// A row of a table, or a complex number, stays on one line.
const layOut = json => JSON.stringify(JSON.parse(json), null, 2)
  .replace(/[[{]\n(?:\s*(?:"(?:re|im|mag|deg)": )?(?:null|[-+.\de]+),?\n)+\s*[\]}]/g, numbers => numbers.replace(/,\n\s*/g, ", ").replace(/\n\s*/g, ""));

const replyViews = () => ({
  wrapComponents: {
    responseBody: (Original, { React, getComponent }) => props => {
      const { content, contentType } = props;
      const h = React.createElement;
      if (typeof content !== "string") return h(Original, props);
      if (content.endsWith(CUT_NOTE)) {
        return h("div", null, h("p", { className: "tline-note" }, CUT_NOTE), h("pre", { className: "microlight tline-text" }, content.slice(0, -CUT_NOTE.length)));
      }

      // As an image, and not inline, a picture can neither run script nor restyle the page.
      if (isPicture(contentType)) {
        const source = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(content)}`;
        return h("div", { className: "tline-picture" }, h("img", { src: source, alt: "The reply" }), h("a", { href: source, download: "tline.svg" }, "Download SVG"));
      }

      const isJson = /^application\/(problem\+)?json/.test(contentType);
      const text = isJson ? layOut(content) : content;
      return h("div", null, h("h5", null, "Response body"), isJson && text.length <= MOST_COLOURED_CHARACTERS
        ? h(getComponent("HighlightCode", true), { language: "json", fileName: "tline.json", downloadable: true, canCopy: true }, text)
        : h("pre", { className: "microlight tline-text" }, text));
    },
  },
});

window.ui = SwaggerUIBundle({
  url: new URL("v1/swagger.json", location.href).href,
  dom_id: "#swagger-ui",
  plugins: [replyViews],
  requestInterceptor: request => request.loadSpec ? request : Object.assign(request, { userFetch: cappedFetch }),
  responseInterceptor: readAsText,
  tryItOutEnabled: true,
  deepLinking: true,
  displayRequestDuration: true,
  defaultModelExpandDepth: 2,
  defaultModelsExpandDepth: 0,
  validatorUrl: null,
});
