@param java.util.List<org.soilcheck.app.report.model.Reading> readings
@if(!readings.isEmpty())
<div class="pairs">@for(var reading : readings)<dl class="${reading.value().length() > 34 ? "long" : null}"><dt>${reading.label()}</dt><dd>${reading.shown()}@if(reading.value().isEmpty())&nbsp;@endif</dd></dl>@endfor</div>
@endif
