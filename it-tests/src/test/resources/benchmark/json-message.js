function convert(text) {
  var message = JSON.parse(text);
  var readings = message.readings.map(function (reading) {
    return { sensor: reading.sensor, fahrenheit: reading.celsius * 9 / 5 + 32 };
  });
  return JSON.stringify({ device: message.device, readings: readings });
}
