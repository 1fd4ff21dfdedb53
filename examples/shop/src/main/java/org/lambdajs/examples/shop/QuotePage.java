package org.lambdajs.examples.shop;

import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.ModelAndView;

@Controller
class QuotePage {
  private final Catalog catalog;
  private final Pricing pricing;

  QuotePage(Catalog catalog, Pricing pricing) {
    this.catalog = catalog;
    this.pricing = pricing;
  }

  @GetMapping("/")
  ModelAndView show(
      @RequestParam(defaultValue = "a guest") String customer,
      @RequestParam(defaultValue = "tea") String product,
      @RequestParam(defaultValue = "1") int quantity) {
    if (!catalog.has(product) || quantity < 1) {
      throw new ResponseStatusException(HttpStatus.BAD_REQUEST, "Ask for some tea or coffee");
    }
    return new ModelAndView("quote")
        .addObject("customer", customer)
        .addObject("product", product)
        .addObject("quantity", quantity)
        .addObject("quote", pricing.quote(product, quantity));
  }
}
