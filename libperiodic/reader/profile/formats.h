/* The formats of soil profiles. Each function starts from the place before the text's first line.
 */
#ifndef LP_READER_PROFILE_FORMATS_H
#define LP_READER_PROFILE_FORMATS_H

#include "reader/profile/profile.h"

bool lp_is_deepsoil(lp_lines lines);
periodic_status lp_read_deepsoil(lp_lines lines, lp_profile *profile);

bool lp_is_shake(lp_lines lines);
periodic_status lp_read_shake(lp_lines lines, lp_profile *profile);

bool lp_is_model96(lp_lines lines);
periodic_status lp_read_model96(lp_lines lines, lp_profile *profile);

bool lp_is_geopsy(lp_lines lines);
periodic_status lp_read_geopsy(lp_lines lines, lp_profile *profile);

bool lp_is_soil_table(lp_lines lines);
periodic_status lp_read_soil_table(lp_lines lines, lp_profile *profile);

bool lp_is_seismosoil(lp_lines lines);
periodic_status lp_read_seismosoil(lp_lines lines, lp_profile *profile);

#endif
