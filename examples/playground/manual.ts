/// <reference types="vite/client" />
// Shows the README or a page of docs/, by the path in the address.
import { marked } from "marked";
import { byId } from "./dom";

const TOP = "../../";
const pages = import.meta.glob<string>(["../../README.md", "../../LICENSE", "../../docs/*.md"], {
  query: "?raw",
  import: "default",
  eager: true,
});
const images = import.meta.glob<string>("../../docs/images/*.png", {
  query: "?url",
  import: "default",
  eager: true,
});

const asked = new URLSearchParams(location.search).get("page");
const path = `${TOP}${asked}` in pages ? asked : "README.md";
const resolve = (link: string | null): URL => new URL(link ?? "", `file:///${path}`);

// A template loads no image before its address is mended.
const template = document.createElement("template");
template.innerHTML = marked.parse(pages[TOP + path], { async: false });
const { content } = template;
for (const image of content.querySelectorAll("img"))
  image.src = images[TOP + resolve(image.getAttribute("src")).pathname.slice(1)];
for (const link of content.querySelectorAll("a")) {
  const { protocol, pathname, hash } = resolve(link.getAttribute("href"));
  if (protocol === "file:") link.href = `?page=${pathname.slice(1)}${hash}`;
}
for (const heading of content.querySelectorAll("h2, h3"))
  heading.id = (heading.textContent ?? "")
    .toLowerCase()
    .replace(/[^\w -]/g, "")
    .replaceAll(" ", "-");
const title = content.querySelector("h1")?.textContent ?? path;
document.title = path === "README.md" ? "midpoint-ellipse manual" : `${title} · midpoint-ellipse`;
byId("manual").append(content);
document.getElementById(location.hash.slice(1))?.scrollIntoView();
