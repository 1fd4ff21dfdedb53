function total(numbers) {
  var sum = 0;
  for each (var n in numbers) sum += n;
  return sum;
}
"loaded";
