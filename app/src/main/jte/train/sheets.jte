@param java.util.List<org.soilcheck.app.learn.example.DataSheet> sheets
@for(var sheet : sheets)
<h3>${sheet.title()}</h3>
@template.part.readings(sheet.readings())
@endfor
