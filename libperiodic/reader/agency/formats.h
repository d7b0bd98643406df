/* The agencies' formats. Each function starts from the place before the text's first line. */
#ifndef LP_READER_AGENCY_FORMATS_H
#define LP_READER_AGENCY_FORMATS_H

#include "reader/agency/layouts.h"
#include "reader/record/record.h"

periodic_status lp_read_sections(const lp_agency_layout *layout, lp_lines lines,
                                 periodic_record *record);

bool lp_is_peer(lp_lines lines);
periodic_status lp_read_peer(lp_lines lines, periodic_record *record);

bool lp_is_knet(lp_lines lines);
periodic_status lp_read_knet(lp_lines lines, periodic_record *record);

bool lp_is_esm(lp_lines lines);
periodic_status lp_read_esm(lp_lines lines, periodic_record *record);

bool lp_is_smc(lp_lines lines);
periodic_status lp_read_smc(lp_lines lines, periodic_record *record);

bool lp_is_unam(lp_lines lines);
periodic_status lp_read_unam(lp_lines lines, periodic_record *record);

bool lp_is_csmnc(lp_lines lines);
periodic_status lp_read_csmnc(lp_lines lines, periodic_record *record);

#endif
