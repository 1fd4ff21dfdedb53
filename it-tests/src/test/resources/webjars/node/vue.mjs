import { text } from 'node:stream/consumers';
import { createSSRApp } from 'vue';
import { renderToNodeStream, renderToString } from 'vue/server-renderer';

const app = () =>
  createSSRApp({
    data: () => ({ items: ['tea', '<jam>'] }),
    template: '<ul><li v-for="(item, i) in items" :class="{ first: i === 0 }">{{ item }} &copy;</li></ul>',
  });
console.log(await renderToString(app()));
console.log(await text(renderToNodeStream(app())));
