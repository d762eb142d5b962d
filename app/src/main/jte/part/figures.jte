@param java.util.List<org.soilcheck.app.report.model.Reading> figures
@for(var figure : figures)<span class="figure"><span class="faint">${figure.label()}</span> ${figure.shown()}</span> @endfor
