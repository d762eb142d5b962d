@param org.soilcheck.app.web.OpenedResult opened
@template.web.record(opened, true)
