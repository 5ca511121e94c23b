// Only in the pages that a server fills in, where it runs before the runtime: see src/emit/filled.rs.
{
  // The logic will not enable what it did not disable itself.
  for (const input of document.querySelectorAll('[data-jb-held]')) input.removeAttribute('disabled');

  // What the server said of a value does not hold for another.
  for (const error of document.querySelectorAll('.jb-sent')) {
    const field = /** @type {HTMLElement} */ (error.parentElement);
    const forget = () => {
      error.remove();
      for (const input of field.querySelectorAll(`[aria-describedby~="${error.id}"]`)) input.removeAttribute('aria-invalid');
    };
    field.addEventListener('input', forget, { once: true });
  }

  // A form that a slot opens in this one's place posts the server's fields too.
  const own = /** @type {NodeListOf<HTMLInputElement>} */ (document.querySelectorAll('[data-jb-server]'));
  document.addEventListener('formdata', (event) => {
    const { formData } = /** @type {FormDataEvent} */ (event);
    for (const { name, value } of own) if (!formData.has(name)) formData.append(name, value);
  });
}
