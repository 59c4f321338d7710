// Modules cannot import each other from inside one file, so each gets a blob address, and its
// imports are pointed at the addresses of those before it. The last one is run.
{
  const addresses = new Map();
  let address;
  for (const script of document.querySelectorAll("script[data-module]")) {
    const source = script.textContent.replace(
      /(from\s*|import\()["'](?:\.\/)?([\w.]+)["']/g,
      (whole, keyword, name) => {
        const target = addresses.get(name === "three" ? "three.module.min.js" : name);
        return target ? `${keyword}"${target}"` : whole;
      });
    address = URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
    addresses.set(script.dataset.module, address);
  }
  import(address);
}
