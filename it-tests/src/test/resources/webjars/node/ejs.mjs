import ejs from 'ejs';

const template = '<% for (const item of items) { -%>\n<li><%= item %></li>\n<% } -%>';
console.log(ejs.render(template, { items: ['tea', '<jam>'] }));
