import { Marked, marked } from 'marked';

const text = `
# Title *with* \`code\`

> A **quote** with ~~no~~ [link][1], <b>HTML</b> & www.example.com/é?a=1.

1. one
   - [x] nested _“item”_
2. two

| left | right |
|:-----|------:|
| a \\| b | ![i](x.png "t") |

\`\`\`js
a < b
\`\`\`

[1]: https://example.com/a_(b) 'Title'
`;
console.log(marked.parse(text));
console.log(String(marked.parse(text.repeat(60)).length));
const shouting = new Marked({
  async: true,
  async walkTokens(token) {
    if (token.type === 'text') token.text = await token.text.toUpperCase();
  },
});
console.log(await shouting.parse('straße *two*'));
