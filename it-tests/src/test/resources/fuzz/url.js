(text, base, value) => {
  const query = new URLSearchParams(text);
  if (String(new URLSearchParams(String(query))) !== String(query)) throw new Error(`the query ${query} changes when parsed again`);
  let url;
  try {
    url = new URL(text, base || undefined);
  } catch (error) {
    if (error instanceof TypeError && !URL.canParse(text, base || undefined)) return;
    throw error;
  }
  if (new URL(url.href).href !== url.href) throw new Error(`${url} becomes ${new URL(url.href)} when parsed again`);
  for (const part of ["protocol", "username", "password", "host", "hostname", "port", "pathname", "search", "hash"]) {
    const copy = new URL(url.href);
    copy[part] = value;
    if (!/^[\x20-\x7e]*$/.test(copy.href + copy[part] + copy.origin + copy.searchParams)) throw new Error(`${copy} is not ASCII`);
  }
}
